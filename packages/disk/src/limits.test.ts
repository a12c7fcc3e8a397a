import { truncateSync } from "node:fs";
import { fileLimits, Source } from "@ihtc/basics";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { z } from "zod";
import { parseJson } from "../../formats/src/documents/json.ts";
import { listZip } from "../../formats/src/zip/read-zip.ts";
import { readDocument } from "./documents.ts";
import { readFileBytes } from "./read-file.ts";
import { readSheets } from "./spreadsheets.ts";
import { refusal, scratchFile } from "./testing/files.ts";

const json = (text) => refusal(() => parseJson(text, new Source("big.json")));
const yaml = (text) => refusal(() => readDocument(scratchFile("big.yaml", text), z.unknown()));
const zip = (bytes) => refusal(() => listZip(bytes, "big.zip").map((entry) => entry.read()));
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** A zip of a megabyte of zeros for each name, whose directory claims that each has `size` bytes. */
function zipClaiming(size, names) {
  const bytes = Buffer.from(
    zipSync(Object.fromEntries(names.map((name) => [name, new Uint8Array(1 << 20)]))),
  );
  for (let at = bytes.indexOf("PK\x01\x02"); at >= 0; at = bytes.indexOf("PK\x01\x02", at + 1))
    bytes.writeUInt32LE(size, at + 24);
  return bytes;
}

test("file size", () => {
  const path = scratchFile("big.json", "{");
  truncateSync(path, fileLimits.bytes + 1);
  expect(refusal(() => readFileBytes(path))).toContain("limit of 32 MB");
  expect(yaml(`a: ${"x".repeat(fileLimits.yamlBytes)}`)).toContain("limit of 128 kB");
});

test("unpacked size, whether the zip admits it or not", () => {
  expect(zip(zipClaiming(fileLimits.bytes + 1, ["a.json"]))).toContain("limit of 32 MB");
  expect(
    zip(
      zipClaiming(
        fileLimits.bytes,
        many(5, (index) => `${index}.json`),
      ),
    ),
  ).toContain("limit of 128 MB");
  expect(zip(zipClaiming(10, ["a.json"]))).toContain("damaged");
});

test("nesting", () => {
  expect(json("[".repeat(100_000))).toContain("limit of 64 levels");
  expect(json("[".repeat(65) + "]".repeat(65))).toContain("column 65: the nesting");
  expect(yaml(`a: ${"[".repeat(100_000)}`)).toContain("limit of 64 levels");
  expect(yaml("- ".repeat(50_000))).toContain("limit of 64 levels");
});

test("values, rows and cells", () => {
  expect(json(`[${"0,".repeat(fileLimits.jsonValues)}0]`)).toContain("more values");
  expect(refusal(() => readSheets(scratchFile("a.csv", "a\n".repeat(fileLimits.tableRows + 1))))).toContain(
    "more rows",
  );
  expect(refusal(() => readSheets(scratchFile("a.csv", ",".repeat(fileLimits.tableCells + 1))))).toContain(
    "more cells",
  );
});

test("YAML aliases", () => {
  expect(yaml(`a: &a 1\nb: [${"*a,".repeat(101)}]`)).toContain("more aliases");
  const doubling = many(40, (level) => `k${level + 1}: &k${level + 1} [*k${level}, *k${level}]`);
  expect(yaml(`k0: &k0 [x]\n${doubling.join("\n")}`)).toContain("aliases expand");
  expect(yaml("a: &a [*a]")).toContain("aliases expand");
});
