import { expect, it } from "vitest";
import { experimentOf } from "./testing/experiments.ts";
import { judgeFinalTest } from "./tuning-outcome.ts";

const usual = Array(8).fill(1000);
const cheaper = [900, 910, 890, 905, 895, 920, 880, 900];
const failed = Array(8).fill("failed");

it("claims a gain that the test shows", () => {
  expect(judgeFinalTest(experimentOf({ mine: cheaper, default: usual }), "mine")).toEqual({
    verdict: expect.stringMatching(/^mine is 10\.0% cheaper than default/),
    improved: true,
  });
});

it.each([
  ["the test is even", [990, 1010, 1005, 995, 1020, 980, 1001, 999], usual, /the defaults are as good\.$/],
  ["the winner's runs fail", failed, usual, /Keep the defaults\.$/],
  ["all runs fail", failed, failed, /The test shows nothing/],
  ["only the defaults fail, now and then", usual, usual.with(0, "failed"), /the test needs at least 6/],
  ["the instances are too few", [1, 1], [2, 2], /the test needs at least 6/],
])("claims none if %s", (_, tuned, defaults, words) => {
  const { verdict, improved } = judgeFinalTest(experimentOf({ tuned, default: defaults }), "tuned");
  expect([verdict, improved]).toEqual([expect.stringMatching(words), false]);
  expect(verdict.includes("as good")).toBe(words.source.includes("as good"));
});

it("claims none that rests on runs over budget", () => {
  const test = experimentOf({ tuned: cheaper, default: usual });
  const runs = test.runs.map((run) => ({ ...run, overBudget: run.config === 0 }));
  expect(judgeFinalTest({ ...test, runs }, "tuned").improved).toBe(false);
});

it("says nothing of the defaults if the conditions were unfair", () => {
  const test = experimentOf({ tuned: cheaper, default: usual });
  const runs = test.runs.map((run) => ({ ...run, conditions: { cpu: `cpu ${run.config}` } }));
  expect(judgeFinalTest({ ...test, runs }, "tuned")).toEqual({
    verdict: expect.stringMatching(/is not fair(?!.*as good)/),
    improved: false,
  });
});
