import { expect, test } from "vitest";
import { publishedRecords } from "./records.ts";

test("no record is worse than the competition's best", () => {
  expect(publishedRecords).toHaveLength(60);
  expect(publishedRecords.filter(({ record, competitionBest }) => record > competitionBest)).toEqual([]);
});
