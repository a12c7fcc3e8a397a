import { generateInstance } from "@ihtc/model";
import { flattenWard } from "@ihtc/ward";
import { expect, it } from "vitest";
import { resolveParams } from "../params/params.ts";
import { emptyPlan, isBetter } from "../state/plan.ts";
import { createRandom } from "../state/random.ts";
import { exactCoolings, guidedCoolings } from "../strategy/coolings.ts";
import { forecastFrom } from "../strategy/forecast.ts";
import { greedyPlan } from "../strategy/greedy-plan.ts";
import { relax } from "../strategy/relaxation.ts";
import { createSearcher } from "./searcher.ts";

it("ends with the budget, even if rounding has put an epoch's end beyond it", () => {
  const ward = flattenWard(generateInstance({ patients: 10, days: 5 }));
  const params = resolveParams();
  const clock = {
    moveLimit: Number.MAX_SAFE_INTEGER,
    used(moves) {
      if (moves > 20_000) throw new Error("the epoch ran on");
      return Math.min(1, moves / 10_000);
    },
  };
  const runEpoch = createSearcher(ward, params, createRandom(1, 0), clock);
  const { counts } = runEpoch({
    ...exactCoolings(ward, params).care,
    stageMoves: 10_000,
    plan: emptyPlan(ward),
    budget: [0, 1 + Number.EPSILON],
    moves: null,
    incumbent: null,
    rounds: null,
  });
  expect(counts.reduce((sum, { tried }) => sum + tried, 0)).toBeGreaterThanOrEqual(10_000);
});

it("keeps a full ward feasible often enough to find cheap schedules, if it has a feasible rate", () => {
  const ward = flattenWard(generateInstance({ patients: 210, days: 21, seed: 213 }));
  const params = resolveParams();
  const plan = greedyPlan(ward);
  const forecast = forecastFrom(ward, plan);
  const { fit } = guidedCoolings(ward, params);
  const scoring = { ...fit.scoring, forecast, guidance: relax(ward, forecast.nursing) };
  const stageMoves = 1e6;
  const clock = { moveLimit: stageMoves, used: (moves) => moves / stageMoves };
  const bestWith = (feasibleRate) => {
    const runEpoch = createSearcher(ward, params, createRandom(1, 0), clock);
    const unlimited = { budget: [0, 1], moves: null, incumbent: null, rounds: null };
    return runEpoch({ ...fit, ...unlimited, scoring, feasibleRate, stageMoves, plan }).best;
  };

  const [steered, free] = [bestWith(fit.feasibleRate), bestWith(undefined)];
  expect(steered.violations).toBe(0);
  expect(isBetter(steered, free)).toBe(true);
});
