import type { Ward } from "@ihtc/ward";
import { createMoveContext } from "../move-context/move-context.ts";
import type { SolverParams } from "../params/params.ts";
import { TOO_EXPENSIVE } from "../state/objective.ts";
import { type FinishedPlan, isBetter, type Plan, type PlanScore } from "../state/plan.ts";
import type { Random } from "../state/random.ts";
import { exactScoring } from "../state/scoring.ts";
import { createAnnealer } from "./annealer.ts";
import { type Epoch, type EpochResult, geometric, linear, STEPS_PER_EPOCH, type Task } from "./epoch.ts";

/** Tells how much of the budget is used. It is the only thing that varies between two runs of one seed. */
export interface Clock {
  readonly moveLimit: number;
  /** From 0 to 1, and 1 once the run is interrupted. */
  used(movesMade: number): number;
}

const WORST: PlanScore = { violations: TOO_EXPENSIVE, cost: TOO_EXPENSIVE };

/** One thread's search. The function that it returns runs a task. */
export function createSearcher(
  ward: Ward,
  params: SolverParams,
  random: Random,
  clock: Clock,
): (task: Task) => EpochResult {
  const context = createMoveContext(ward, params, random);
  const annealer = createAnnealer(context, params, clock.moveLimit);

  function goesOn(epoch: Epoch, step: number, roundsRun: number, movesBefore: number): boolean {
    const moves = annealer.movesMade();
    const used = clock.used(moves);
    // Shares that are rounded may add up to a little more than the whole budget.
    if (used >= 1) return false;
    if (epoch.rounds) return roundsRun < epoch.rounds[step];
    const stepEnd = (step + 1) / STEPS_PER_EPOCH;
    if (epoch.moves === null) return used < linear(epoch.budget, stepEnd);
    return moves - movesBefore < epoch.moves * stepEnd && used < epoch.budget[1];
  }

  function finish(plan: Plan | null, incumbent: PlanScore | null): FinishedPlan | null {
    if (plan === null) return null;
    context.load(plan, exactScoring(ward));
    return isBetter(context.objective.totals, incumbent ?? WORST) ? context.finish() : null;
  }

  function withoutMoves(plan: Plan, improvement: FinishedPlan | null): EpochResult {
    const rounds = Array<number>(STEPS_PER_EPOCH).fill(0);
    return { plan, energy: TOO_EXPENSIVE, best: null, improvement, rounds, counts: annealer.counts() };
  }

  function runEpoch(epoch: Epoch): EpochResult {
    const movesBefore = annealer.movesMade();
    const rounds = Array<number>(STEPS_PER_EPOCH).fill(0);
    let roundsInAll = 0;
    let weightedEnergy = 0;
    for (let step = 0; step < STEPS_PER_EPOCH; step++) {
      const middle = (step + 0.5) / STEPS_PER_EPOCH;
      const settings = {
        temperature: geometric(epoch.temperature, middle),
        violationRate: geometric(epoch.violationRate, middle),
        feasibleRate: epoch.feasibleRate && geometric(epoch.feasibleRate, middle),
        rescueTemperature: epoch.rescueTemperature,
        priceSpeed: epoch.priceSpeed / epoch.stageMoves,
      };
      while (goesOn(epoch, step, rounds[step], movesBefore)) {
        if (roundsInAll === 0) {
          context.load(epoch.plan, {
            ...epoch.scoring,
            shadowShare: linear(epoch.shadowShare ?? [0, 0], 0.5),
          });
          annealer.begin(epoch.mix, epoch.incumbent?.violations ?? TOO_EXPENSIVE);
        }
        annealer.round(settings);
        rounds[step]++;
        weightedEnergy += ++roundsInAll * context.objective.energy();
        // There is nothing to move.
        if (annealer.movesMade() === movesBefore) break;
      }
    }
    if (roundsInAll === 0) return withoutMoves(epoch.plan, epoch.incumbent ? null : finish(epoch.plan, null));
    const energy = weightedEnergy / ((roundsInAll * (roundsInAll + 1)) / 2);
    const plan = context.save();
    const best = annealer.best();
    // The first solution is left to a stage with nurses, which always follows.
    const improvement = epoch.scoring.isExact || epoch.incumbent ? finish(best, epoch.incumbent) : null;
    return { plan, energy, best, improvement, rounds, counts: annealer.counts() };
  }

  return (task) => ("scoring" in task ? runEpoch(task) : withoutMoves(task.plan, finish(task.plan, null)));
}
