import { sum } from "@ihtc/basics";
import type { TuningBudget, TuningTask } from "./task.ts";
import type { Trial, TuningStage } from "./trial.ts";

const RACE_SHARE = 0.08;
const TEST_SHARE = 0.15;
/** The test takes more than its share if it needs that to reach every instance, but no more than this. */
const LARGEST_TEST_SHARE = 0.35;
const MOST_TEST_SEEDS = 20;

/**
 * The runs of each stage, out of `runs` in all. A tuning that goes on with a larger budget has
 * `earlier` of them behind it.
 */
export function allotRuns(task: TuningTask, runs: number, earlier = 0): Record<TuningStage, number> {
  const left = Math.max(0, runs - earlier);
  const instances = task.testInstances || task.instances;
  const seeds = Math.max(1, Math.min(MOST_TEST_SEEDS, Math.round((TEST_SHARE * runs) / 2 / instances)));
  const most = Math.min(LARGEST_TEST_SHARE * runs, left / 2);
  const test = task.space.defaults
    ? 2 * Math.min(instances * seeds, Math.floor(most / 2))
    : Math.min(task.testInstances, Math.floor(most));
  const race = Math.floor(RACE_SHARE * left);
  return { search: left - race - test, race, test };
}

export interface BudgetForecast {
  /** How many runs the budget is likely to buy, these included. */
  readonly expectedRuns: number;
  /** How many more can start now, if they and all unfinished ones take the most that they can. */
  readonly affordableRuns: number;
}

export function forecastBudget(
  trials: readonly Pick<Trial, "result">[],
  { total, mostPerRun, usualPerRun }: TuningBudget,
): BudgetForecast {
  const results = trials.flatMap(({ result }) => result ?? []);
  const [finished, spent] = [results.length, sum(results.map((result) => result.spent))];
  const perRun = finished > 0 && spent > 0 ? spent / finished : usualPerRun;
  // Even the last pair of runs starts only if its worst case is covered.
  const margin = 2 * Math.max(0, mostPerRun - perRun);
  return {
    expectedRuns: finished + Math.max(0, Math.floor((total - spent - margin) / perRun)),
    affordableRuns: Math.max(0, Math.floor((total - spent) / mostPerRun) - (trials.length - finished)),
  };
}
