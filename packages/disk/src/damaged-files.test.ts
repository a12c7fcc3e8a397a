import { readFileSync } from "node:fs";
import fc from "fast-check";
import { strToU8, unzipSync, zipSync } from "fflate";
import { test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { z } from "zod";
import { listZip } from "../../formats/src/zip/read-zip.ts";
import { readDocument } from "./documents.ts";
import { readSheets } from "./spreadsheets.ts";
import { damaged, fromFile, survives } from "./testing/damage.ts";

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
    fromFile("table.csv", readSheets),
  );
});

test("workbooks, and the XML in them", async () => {
  const workbook = await writeExcelFile([[{ value: "i01 & i02" }, { value: 3842 }]]).toBuffer();
  const parts = unzipSync(workbook);
  const withDamagedPart = Object.entries(parts)
    .filter(([name]) => /sheet1\.xml$|workbook|sharedStrings/.test(name))
    .map(([name, xml]) => damaged(xml).map((bytes) => zipSync({ ...parts, [name]: bytes }, { level: 0 })));
  survives(fc.oneof(damaged(workbook), ...withDamagedPart), fromFile("table.xlsx", readSheets));
});

test("zips", () => {
  const zip = zipSync(
    { "a.json": strToU8("{}".repeat(50)), "set/b.json": [strToU8("{}"), { level: 0 }] },
    { mtime: "2024-01-02" },
  );
  survives(
    damaged(zip),
    fromFile("set.zip", (path) => listZip(readFileSync(path), path).map((entry) => entry.read())),
  );
});
