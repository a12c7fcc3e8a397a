import fc from "fast-check";
import { expect, it } from "vitest";
import { rankGroups } from "./rank-groups.ts";

it("gives the classic overlapping bars where the tests follow the ranks", () => {
  expect(rankGroups(6, (a, b) => Math.abs(a - b) <= 2 && Math.max(a, b) < 5)).toEqual([
    [0, 1, 2],
    [1, 2, 3],
    [2, 3, 4],
  ]);
});

it("joins two configs if and only if they are alike, whatever the tests say", () => {
  const verdicts = fc.array(fc.boolean(), { minLength: 64, maxLength: 64 });
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 8 }), verdicts, (count, table) => {
      const alike = (a, b) => table[8 * Math.min(a, b) + Math.max(a, b)];
      const groups = rankGroups(count, alike);
      for (let b = 1; b < count; b++) {
        for (let a = 0; a < b; a++) {
          expect(groups.some((group) => group.includes(a) && group.includes(b))).toBe(alike(a, b));
        }
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});
