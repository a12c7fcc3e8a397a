import type { Params } from "../params.ts";
import { TOO_DEAR } from "../state/ledger.ts";
import { type FinishedPlan, isBetter, type Plan, type Score } from "../state/plan.ts";
import type { Random } from "../state/random.ts";
import { exactRules } from "../state/rules.ts";
import type { Ward } from "../state/ward.ts";
import { createAnnealer } from "./annealer.ts";
import { geometric, type Leg, type LegResult, linear, STEPS_PER_LEG } from "./leg.ts";
import { createToolkit } from "./toolkit.ts";

/** Tells how much of the budget is used. It is the only thing that varies between two runs of one seed. */
export interface Clock {
  readonly moveLimit: number;
  /** From 0 to 1, and 1 once the run is interrupted. */
  used(movesMade: number): number;
}

const WORST: Score = { violations: TOO_DEAR, cost: TOO_DEAR };

/** One thread's search. The function that it returns runs a leg. */
export function createSearcher(
  ward: Ward,
  params: Params,
  random: Random,
  clock: Clock,
): (leg: Leg) => LegResult {
  const toolkit = createToolkit(ward, params, random);
  const annealer = createAnnealer(toolkit, params, clock.moveLimit);

  function goesOn(leg: Leg, step: number, roundsRun: number, movesBefore: number): boolean {
    const moves = annealer.movesMade();
    const used = clock.used(moves);
    // Shares that are rounded may add up to a little more than the whole budget.
    if (used >= 1) return false;
    if (leg.rounds) return roundsRun < leg.rounds[step];
    const stepEnd = (step + 1) / STEPS_PER_LEG;
    if (leg.moves === null) return used < linear(leg.budget, stepEnd);
    return moves - movesBefore < leg.moves * stepEnd && used < leg.budget[1];
  }

  function finish(plan: Plan | null, incumbent: Score | null): FinishedPlan | null {
    if (plan === null) return null;
    toolkit.load(plan, exactRules(ward));
    return isBetter(toolkit.ledger.totals, incumbent ?? WORST) ? toolkit.finish() : null;
  }

  return (leg) => {
    const movesBefore = annealer.movesMade();
    const rounds = Array<number>(STEPS_PER_LEG).fill(0);
    let roundsInAll = 0;
    let weightedEnergy = 0;
    for (let step = 0; step < STEPS_PER_LEG; step++) {
      const middle = (step + 0.5) / STEPS_PER_LEG;
      const climate = {
        temperature: geometric(leg.temperature, middle),
        violationRate: geometric(leg.violationRate, middle),
        rescueTemperature: leg.rescueTemperature,
        priceSpeed: leg.priceSpeed,
      };
      while (goesOn(leg, step, rounds[step], movesBefore)) {
        if (roundsInAll === 0) {
          toolkit.load(leg.plan, leg.rules);
          annealer.begin(leg.mix, leg.incumbent?.violations ?? TOO_DEAR);
        }
        annealer.round(climate);
        rounds[step]++;
        weightedEnergy += ++roundsInAll * toolkit.ledger.energy();
        // There is nothing to move.
        if (annealer.movesMade() === movesBefore) break;
      }
    }
    const counts = annealer.counts();
    if (roundsInAll === 0) {
      const improvement = leg.incumbent ? null : finish(leg.plan, null);
      return { plan: leg.plan, energy: TOO_DEAR, best: null, improvement, rounds, counts };
    }
    const energy = weightedEnergy / ((roundsInAll * (roundsInAll + 1)) / 2);
    const plan = toolkit.save();
    const best = annealer.best();
    return { plan, energy, best, improvement: finish(best, leg.incumbent), rounds, counts };
  };
}
