import { generateInstance } from "@ihtc/model";
import { flattenWard } from "@ihtc/ward";
import { expect, it } from "vitest";
import { resolveParams } from "../params/params.ts";
import { emptyPlan } from "../state/plan.ts";
import { createRandom } from "../state/random.ts";
import { exactCoolings } from "../strategy/coolings.ts";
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
