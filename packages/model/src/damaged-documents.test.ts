import { writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { InputError, readDocument, readTable } from "@ihtc/files";
import fc from "fast-check";
import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { z } from "zod";
import { fileWith } from "../../files/src/testing/files.ts";
import { findInstanceFiles, formatInstance, formatSolution, parseInstance, parseSolution } from "./index.ts";
import { edited, sample } from "./testing/samples.ts";

const SPLINTERS = [
  ...'{}[]",:-&*!|>#\\<\n\t\0',
  "null",
  "1e999",
  "-0",
  "<<: ",
  "? ",
  "!!set ",
  "!!binary ",
  "/*",
  "\ufeff",
  "__proto__",
];

/** The bytes with a few stretches cut out, overwritten or cut off. */
function damaged(original) {
  const patch = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom(...SPLINTERS).map((text) => Buffer.from(text)),
  );
  const blow = fc.tuple(
    fc.nat(original.length),
    fc.constantFrom(0, 0, 1, 1, 2, 4, 30, original.length),
    patch,
  );
  return fc
    .array(fc.noBias(blow), { minLength: 1, maxLength: 3 })
    .map((blows) =>
      blows.reduce(
        (bytes, [at, length, put]) =>
          Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at + length)]),
        Buffer.from(original),
      ),
    );
}

/** Sound JSON in which one value is another, or is missing. */
function misshapen(name) {
  const paths = (value) =>
    typeof value === "object"
      ? Object.entries(value).flatMap(([key, inner]) => [
          key,
          ...paths(inner).map((path) => `${key}.${path}`),
        ])
      : [];
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom(undefined, -1, 0, 2 ** 31, "none", "r0", { toString: 1 }),
  );
  return fc
    .tuple(fc.constantFrom(...paths(JSON.parse(sample(name)))), value)
    .map(([path, put]) => edited(name, { [path]: put }));
}

/** A result or an InputError, and some of each. Set IHTC_FUZZ_RUNS for a longer search. */
function survives(documents, read) {
  const outcomes = new Set();
  const property = fc.property(documents, (document) => {
    try {
      read(document);
      outcomes.add("accepted");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.add("refused");
    }
  });
  fc.assert(property, {
    seed: 1,
    numRuns: Number(process.env.IHTC_FUZZ_RUNS ?? 400),
  });
  expect(outcomes).toEqual(new Set(["accepted", "refused"]));
}

function fromFile(name, read) {
  const path = fileWith(name, "");
  return (bytes) => {
    writeFileSync(path, bytes);
    read(path);
  };
}

test("instances, which if accepted can be written and read again", () => {
  survives(fc.oneof(damaged(sample("instance")), misshapen("instance")), (document) => {
    const instance = parseInstance(document, "ward.json");
    expect(() => parseInstance(formatInstance(instance), "again")).not.toThrow();
  });
});

test("solutions, which if accepted can be written", () => {
  const instance = parseInstance(sample("instance"), "ward.json");
  survives(fc.oneof(damaged(sample("solution")), misshapen("solution")), (document) => {
    formatSolution(instance, parseSolution(document, "sol.json", instance));
  });
});

test("YAML", () => {
  const config = z.strictObject({ name: z.string(), params: z.record(z.string(), z.number()) });
  const schema = z.strictObject({
    name: z.string(),
    seeds: z.union([z.int(), z.array(z.int())]),
    configs: z.array(config),
  });
  const text =
    'name: "a sweep"\nseeds: [1, 2] # two\nconfigs:\n  - name: a\n    params: &p { x: 1 }\n  - name: b\n    params: *p\n';
  survives(
    damaged(text),
    fromFile("sweep.yaml", (path) => readDocument(path, schema)),
  );
});

test("CSV", () => {
  survives(
    damaged('sep=;\nTitle\ninstance;cost\n"i01";3842\n\ni02;"1;2"\n'),
    fromFile("table.csv", readTable),
  );
});

test("workbooks, and the XML in them", async () => {
  const workbook = await writeExcelFile([[{ value: "i01 & i02" }, { value: 3842 }]]).toBuffer();
  const parts = unzipSync(workbook);
  const withDamagedPart = Object.entries(parts)
    .filter(([name]) => /sheet1\.xml$|workbook|sharedStrings/.test(name))
    .map(([name, xml]) => damaged(xml).map((bytes) => zipSync({ ...parts, [name]: bytes }, { level: 0 })));
  survives(fc.oneof(damaged(workbook), ...withDamagedPart), fromFile("table.xlsx", readTable));
});

test("zips", () => {
  const zip = zipSync(
    { "a.json": strToU8("{}".repeat(50)), "set/b.json": [strToU8("{}"), { level: 0 }] },
    { mtime: "2024-01-02" },
  );
  survives(
    damaged(zip),
    fromFile("set.zip", (path) => findInstanceFiles([path], dirname(path))),
  );
});
