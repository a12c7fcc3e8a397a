import type { Params } from "../params.ts";
import { TOO_DEAR } from "../state/ledger.ts";
import { type FinishedPlan, isBetter, type Plan, type Score } from "../state/plan.ts";
import type { Random } from "../state/random.ts";
import type { Ward } from "../state/ward.ts";
import { type Climate, createAnnealer } from "./annealer.ts";
import { geometric, type Leg, type LegResult, linear, STEPS_PER_LEG } from "./leg.ts";
import { createToolkit } from "./toolkit.ts";

/** Tells how much of the budget is used. It is the only thing that varies between two runs of one seed. */
export interface Clock {
  readonly moveLimit: number;
  /** From 0 to 1, and 1 once the run is interrupted. */
  used(movesMade: number): number;
}

const WORST: Score = { violations: TOO_DEAR, cost: TOO_DEAR };
const SLOWEST_RISE = 0.002;
const FASTEST_RISE = 0.25;

/** One thread's search. The function that it returns runs a leg. */
export function createSearcher(
  ward: Ward,
  params: Params,
  random: Random,
  clock: Clock,
): (leg: Leg) => LegResult {
  const toolkit = createToolkit(ward, params, random);
  const annealer = createAnnealer(toolkit, params, clock.moveLimit);
  let roundsPerBudget = 1;

  function climateAt(leg: Leg, fraction: number): Climate {
    const wanted = params["price.speed"] / (roundsPerBudget * leg.stageShare);
    const rise = Math.min(FASTEST_RISE, Math.max(SLOWEST_RISE, wanted));
    return {
      temperature: geometric(leg.temperature, fraction),
      priceRise: 1 + rise,
      priceFall: 1 - rise * geometric(leg.violationRate, fraction),
      movesPatients: leg.movesPatients,
    };
  }

  function hasTime(leg: Leg, step: number, roundsRun: number): boolean {
    if (leg.rounds) return roundsRun < leg.rounds[step];
    return clock.used(annealer.movesMade()) < linear(leg.budget, (step + 1) / STEPS_PER_LEG);
  }

  function begin(leg: Leg): void {
    toolkit.load(leg.plan, leg.detail);
    const { violations, cost } = leg.incumbent ?? WORST;
    // An estimated cost cannot be held against a real one.
    annealer.lookFor({ violations, cost: leg.detail.nurses ? cost : TOO_DEAR });
  }

  function finish(plan: Plan | null, incumbent: Score | null): FinishedPlan | null {
    if (plan === null) return null;
    toolkit.load(plan, { nurses: true, theaters: true });
    return isBetter(toolkit.ledger.totals, incumbent ?? WORST) ? toolkit.finish() : null;
  }

  return (leg) => {
    const rounds = Array<number>(STEPS_PER_LEG).fill(0);
    let roundsInAll = 0;
    let weightedEnergy = 0;
    for (let step = 0; step < STEPS_PER_LEG; step++) {
      const climate = climateAt(leg, (step + 0.5) / STEPS_PER_LEG);
      while (hasTime(leg, step, rounds[step])) {
        if (roundsInAll === 0) begin(leg);
        const movesBefore = annealer.movesMade();
        annealer.round(climate);
        rounds[step]++;
        weightedEnergy += ++roundsInAll * toolkit.ledger.energy();
        if (annealer.movesMade() === movesBefore) break;
      }
    }
    const counts = annealer.counts.map(({ move, tried, accepted }) => ({ move, tried, accepted }));
    if (roundsInAll === 0) {
      const improvement = leg.incumbent ? null : finish(leg.plan, null);
      return { plan: leg.plan, energy: TOO_DEAR, improvement, rounds, counts };
    }
    roundsPerBudget = roundsInAll / (leg.budget[1] - leg.budget[0]);
    const energy = weightedEnergy / ((roundsInAll * (roundsInAll + 1)) / 2);
    return {
      plan: toolkit.save(),
      energy,
      improvement: finish(annealer.best(), leg.incumbent),
      rounds,
      counts,
    };
  };
}
