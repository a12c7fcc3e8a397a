import { Space } from "@ihtc/tuner";
import { expect, it } from "vitest";
import { seedFor } from "../../tuner/src/trial.ts";
import { judge } from "./verdict.ts";

const task = {
  space: new Space([{ name: "x", min: 0, max: 1, default: 0 }]),
  instances: 8,
  testInstances: 0,
};
const best = { x: 1 };

/** The defaults cost 1000 on each instance. */
const trials = (stage, costs) =>
  costs.flatMap((cost, instance) => [
    { setting: best, instance, seed: seedFor(stage, 1, 0), result: { cost } },
    { setting: { x: 0 }, instance, seed: seedFor(stage, 1, 0), result: { cost: 1000 } },
  ]);
const cheaper = [900, 910, 890, 905, 895, 920, 880, 900];

it("claims a gain that the test shows", () => {
  expect(judge(task, trials("test", cheaper), best)).toEqual({
    verdict: expect.stringMatching(/^tuned is 10\.0% cheaper than default/),
    improved: true,
  });
});

it.each([
  ["the test is even", [990, 1010, 1005, 995, 1020, 980, 1001, 999], "the defaults are as good"],
  ["its runs are bad", Array(8).fill(null), "Keep the defaults"],
  ["the instances are too few", [null, null], /the test needs at least 6\.$/],
  ["there was no test", [], "no runs to test"],
])("claims none, whatever the race said, if %s", (_, costs, words) => {
  expect(judge(task, [...trials("race", cheaper), ...trials("test", costs)], best)).toEqual({
    verdict: expect.stringMatching(words),
    improved: false,
  });
});
