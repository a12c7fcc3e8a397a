import { RandomSource } from "@ihtc/basics";
import type { Parameter, Setting } from "../space/parameter.ts";
import { Space } from "../space/space.ts";
import type { TuningTask } from "../task.ts";
import type { Trial, TrialResult } from "../trial.ts";
import type { Tuner } from "../tuner.ts";

export function taskOf(parameters: Parameter[], runs: number, rest: Partial<TuningTask> = {}): TuningTask {
  const budget = { total: runs, mostPerRun: 1, usualPerRun: 1 };
  return { space: new Space(parameters), instances: 8, testInstances: 0, budget, seed: 1, ...rest };
}

/** A solver whose log cost is `loss` (null for a bad run), on instances of different scales, with 1% of noise. */
export function noisySolver(loss: (setting: Setting) => number | null): (trial: Trial) => TrialResult {
  const random = new RandomSource(5);
  return ({ setting, instance }) => {
    const own = loss(setting);
    const cost = own === null ? null : 1000 * 2 ** instance * Math.exp(own + random.between(-0.017, 0.017));
    return { cost, spent: 1 };
  };
}

/** Runs a tuner on four workers to its end, or until it has been told `most` results. */
export async function drive(
  tuner: Tuner,
  solve: (trial: Trial) => TrialResult,
  most = Infinity,
): Promise<Tuner> {
  const underWay = tuner.trials.filter(({ result }) => !result);
  for (let told = 0; told < most; ) {
    const asked = underWay.length < 4 ? await tuner.ask() : [];
    underWay.push(...asked);
    if (asked.length > 0) continue;
    const trial = underWay.shift();
    if (!trial) break;
    tuner.tell(trial, solve(trial));
    told++;
  }
  return tuner;
}
