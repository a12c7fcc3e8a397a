import { readFileSync } from "node:fs";
import { sha256 } from "@ihtc/files";
import { expect, test } from "vitest";
import { officialData, officialPath } from "../../../test/official-data.ts";
import { findRecord, publishedRecords } from "./records.ts";

test("no record is worse than the competition's best", () => {
  expect(publishedRecords).toHaveLength(60);
  expect(publishedRecords.filter(({ record, competitionBest }) => record > competitionBest)).toEqual([]);
});

test.skipIf(!officialData)(
  "each public instance finds its record by its bytes, and an edited one none",
  () => {
    for (const { name } of publishedRecords.slice(0, 30)) {
      const text = readFileSync(officialPath(`ihtc2024/instances/${name}.json`), "utf8");
      expect(findRecord(sha256(text))?.name).toBe(name);
      expect(findRecord(sha256(`${text} `))).toBeUndefined();
    }
  },
);
