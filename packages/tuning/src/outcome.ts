import type { TuningVerdict } from "@ihtc/analysis";
import type { ParamValues } from "@ihtc/formats";
import { insightFrom, type Setting, type Space, type Tuner, type TuningInsight } from "@ihtc/tuner";
import type { ConfigNames } from "./config-names.ts";
import { explainFailures, type FailureReport } from "./failures.ts";
import type { Tuning } from "./read-tuning.ts";

export interface TuningOutcome extends TuningVerdict, TuningInsight {
  /** The name under which its runs are stored. */
  readonly sweep: string;
  /** False if it was stopped. The same call then resumes it. */
  readonly finished: boolean;
  /** Null if no run was feasible. `params` are all that the solver is given, the fixed ones too. */
  readonly best: { readonly config: string; readonly params: ParamValues } | null;
  /** Those that have ended, the final test and all earlier starts included. */
  readonly runs: number;
  /** The values with which runs fail. Failed runs have no part in `importance`. */
  readonly failures: readonly FailureReport[];
}

/** What the tuner has found. If there was a final test, `tuningOutcome` adds its verdict from the stored runs. */
export async function outcomeOf(
  tuning: Tuning,
  tuner: Tuner,
  names: ConfigNames,
  finished: boolean,
): Promise<TuningOutcome> {
  const { space } = tuning.task;
  const { trials } = tuner;
  const best = await tuner.recommend();
  const bestTrial = best && trials.findLast(({ setting }) => space.keyOf(setting) === space.keyOf(best));
  return {
    sweep: tuning.head.name,
    finished,
    runs: trials.filter(({ result }) => result).length,
    best: bestTrial ? { config: names.of(bestTrial), params: tuning.paramsFor(bestTrial.setting) } : null,
    verdict: verdictWithoutTest(space, best, finished),
    improved: false,
    failures: explainFailures(tuning, trials),
    ...(best ? await insightFrom(space, trials, best) : { importance: [], progress: [] }),
  };
}

function verdictWithoutTest(space: Space, best: Setting | undefined, finished: boolean): string {
  if (!best) return "No run has given a feasible solution within its budget, so there is no best setting.";
  if (!finished) return "The tuning has not finished, so this is only the best so far, and untested.";
  if (!space.defaults) return "There are no defaults to test the best setting against.";
  if (space.keyOf(best) === space.keyOf(space.defaults))
    return "The defaults are as good as any setting that was tried.";
  return "The budget left no runs to test the best setting against the defaults.";
}
