import { expect, it } from "vitest";
import { emptyStore } from "../testing/stores.ts";
import { query } from "./query.ts";

const over = (values, select) => [
  ...query(
    emptyStore(),
    `SELECT ${select} FROM (SELECT key AS n, value AS x FROM json_each('${JSON.stringify(values)}'))`,
  ).rows,
];
const all = "stdev(x), median(x), geomean(x)";

it.each([
  [
    [1, null, 100, 10],
    [expect.closeTo(54.74486277, 7), 10, 10],
  ],
  [
    [8, 2],
    [expect.closeTo(Math.sqrt(18), 12), 5, 4],
  ],
  [
    ["9", "100", "30"],
    [expect.closeTo(47.648015, 7), 30, 30],
  ],
  [
    [0, 5, 10],
    [5, 5, 0],
  ],
  [[7], [null, 7, 7]],
  [[null], [null, null, null]],
  [[], [null, null, null]],
])("sums up %j", (values, expected) => {
  expect(over(values, all)).toEqual([expected]);
});

it("loses nothing to large values", () => {
  expect(over([1e12 + 1, 1e12 + 2, 1e12 + 3], "stdev(x)")).toEqual([[1]]);
  expect(over([1e200, 1e300], "geomean(x) / 1e250")).toEqual([[expect.closeTo(1, 10)]]);
});

it("works over a window that slides, or that is empty", () => {
  const values = [1, 9, null, 2, 30];
  expect(over(values, "median(x) OVER (ORDER BY n ROWS 1 PRECEDING)").flat()).toEqual([1, 5, 9, 2, 16]);
  expect(
    over(values, "geomean(x) OVER (ORDER BY n ROWS BETWEEN 1 PRECEDING AND 1 PRECEDING)").flat(),
  ).toEqual([null, 1, 9, null, 2]);
});

it("refuses what has no such mean", () => {
  expect(() => over([2, -1], "geomean(x)")).toThrow("geomean takes no negative number");
  expect(() => over(["i01"], "median(x)")).toThrow('median takes numbers, but was given "i01"');
});

it("is used by no view, so that other clients can read them", () => {
  const views = emptyStore().prepare("SELECT sql FROM sqlite_schema WHERE type = 'view'").pluck().all();
  expect(views.join()).toContain("CREATE VIEW runs");
  expect(views.join()).not.toMatch(/\b(stdev|median|geomean)\s*\(/i);
});
