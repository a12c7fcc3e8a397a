import { RandomSource } from "@ihtc/basics";
import { expect, it } from "vitest";
import { findFailureCauses } from "./failure-causes.ts";
import { Space } from "./space/space.ts";
import { whenAmong } from "./space/when.ts";

const space = new Space([
  { name: "mode", values: ["tabu", "anneal"] },
  { name: "start", values: ["a", "b", "c", "d"] },
  { name: "tenure", min: 1, max: 50, integer: true, when: whenAmong({ mode: ["tabu"] }) },
  { name: "rate", min: 0, max: 1 },
]);

function traitsWhere(fails, seed = 1) {
  const random = new RandomSource(seed);
  const trials = Array.from({ length: 80 }, () => {
    const setting = space.settingAt(space.randomPoint(random));
    return { setting, result: { failed: fails(setting, random) } };
  });
  return findFailureCauses(space, trials).map(({ traits }) => traits);
}

it("names a value, and an inactive parameter that goes with it", () => {
  expect(traitsWhere(({ mode }) => mode === "anneal")).toEqual([
    [
      { param: "mode", kind: "equal", value: "anneal" },
      { param: "tenure", kind: "inactive" },
    ],
  ]);
});

it("tells two causes apart, of which one is the end of a range", () => {
  expect(traitsWhere(({ start, rate }) => start === "c" || rate > 0.85)).toEqual([
    [{ param: "rate", kind: "atLeast", value: expect.closeTo(0.87, 1) }],
    [{ param: "start", kind: "equal", value: "c" }],
  ]);
});

it.each([0.1, 0.6, 1])("seldom names a cause where runs fail with a chance of %d", (chance) => {
  const seeds = Array.from({ length: 40 }, (_, seed) => seed);
  const named = seeds.filter((seed) => traitsWhere((_, random) => random.chance(chance), seed).length > 0);
  expect(named.length).toBeLessThanOrEqual(1);
});
