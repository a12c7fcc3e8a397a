import type { ParamValues } from "@ihtc/formats";
import { openSweep, type SweepOptions } from "@ihtc/harness";
import { openForWriting, reopenRuns, type Store, saveTuning } from "@ihtc/store";
import type { TuningInsight } from "@ihtc/tuner";
import type { Tuning } from "./read-tuning.ts";
import { planResumption } from "./resume.ts";
import { TuningRuns } from "./tuning-runs.ts";
import { judge, type TuningVerdict } from "./verdict.ts";

export interface TuningOutcome extends TuningVerdict, TuningInsight {
  /** The name under which its runs are stored. */
  readonly sweep: string;
  /** False if it was stopped. The same call then resumes it. */
  readonly finished: boolean;
  /** Null if no run was feasible. `params` are all that the solver is given, the fixed ones too. */
  readonly best: { readonly config: string; readonly params: ParamValues } | null;
  /** Those that have ended, the final test and all earlier starts included. */
  readonly runs: number;
}

/** Spends what is left of a tuning's budget. */
export async function runTuning(tuning: Tuning, options: SweepOptions): Promise<TuningOutcome> {
  const { name } = tuning.head;
  // Opening stores the file, so any change to it must be refused before.
  planResumption(tuning, options.db);
  const sweep = openSweep(tuning.head, options);
  let db: Store | undefined;
  try {
    db = openForWriting(options.db);
    const { state, runs: stored, discarded } = planResumption(tuning, options.db);
    const outcome = state.outcome as TuningOutcome | undefined;
    const ended = stored.filter(({ status }) => status === "done" || status === "failed");
    if (outcome?.finished && ended.length === stored.length) return { ...outcome, sweep: name };

    const discardedIds = discarded.map(({ id }) => id);
    reopenRuns(db, discardedIds);
    sweep.cancel(discardedIds);
    saveTuning(db, name, { ...state, outcome: undefined, finalists: undefined });
    const budget = tuning.budget.runs
      ? `${tuning.budget.runs} runs`
      : `${tuning.budget.coreHours} core-hours`;
    options.onNotice?.(`Tuning "${name}": a budget of ${budget}, ${ended.length} runs done already`);

    const runs = new TuningRuns(tuning, sweep, db, state.earlier);
    const result = await conclude(tuning, runs, state.earlier, await runs.finish());
    saveTuning(db, name, { ...state, outcome: result, finalists: runs.finalists() });
    return result;
  } finally {
    db?.close();
    await sweep.close();
  }
}

async function conclude(
  tuning: Tuning,
  runs: TuningRuns,
  earlier: number,
  finished: boolean,
): Promise<TuningOutcome> {
  const { tuner } = runs;
  const best = await tuner.recommend();
  const common = {
    sweep: tuning.head.name,
    finished,
    runs: tuner.trials.filter(({ result }) => result).length,
  };
  if (!best) {
    const verdict = "No run has given a feasible solution within its budget, so there is no best setting.";
    return { ...common, best: null, verdict, improved: false, importance: [], progress: [] };
  }
  return {
    ...common,
    best: { config: runs.configNameOf(best), params: tuning.paramsFor(best) },
    ...(finished
      ? judge(tuning.task, tuner.trials.slice(earlier), best)
      : {
          verdict: "The tuning has not finished, so this is only the best so far, and untested.",
          improved: false,
        }),
    ...(await tuner.explain(best)),
  };
}
