import { setTimeout as sleep } from "node:timers/promises";
import { tuningOutcome } from "@ihtc/analysis";
import { type OpenSweep, openSweep, type SweepOptions } from "@ihtc/harness";
import { openForWriting, reopenRuns, type Store, saveTuning } from "@ihtc/store";
import { Tuner } from "@ihtc/tuner";
import { outcomeOf, type TuningOutcome } from "./outcome.ts";
import type { Tuning } from "./read-tuning.ts";
import { hasEnded, planResumption } from "./resume.ts";
import { TuningRuns } from "./tuning-runs.ts";

/** The outcome so far is stored at most this often, and takes at most this share of the time. */
const INTERIM_MS = 1000;
const INTERIM_SHARE = 0.1;

/** Spends what is left of a tuning's budget. */
export async function runTuning(tuning: Tuning, options: SweepOptions): Promise<TuningOutcome> {
  // Opening stores the file, so any change to it must be refused before.
  planResumption(tuning, options.db);
  const sweep = openSweep(tuning.head, options);
  let db: Store | undefined;
  try {
    db = openForWriting(options.db);
    return await resume(tuning, sweep, db, options);
  } finally {
    db?.close();
    await sweep.close();
  }
}

async function resume(
  tuning: Tuning,
  sweep: OpenSweep,
  db: Store,
  options: SweepOptions,
): Promise<TuningOutcome> {
  const { name } = tuning.head;
  const { state, runs: stored, discarded } = planResumption(tuning, options.db);
  const save = (outcome: TuningOutcome | null): void => saveTuning(db, name, { ...state, outcome });
  if (!state.outcome?.finished || !stored.every(hasEnded)) {
    const discardedIds = discarded.map(({ id }) => id);
    reopenRuns(db, discardedIds);
    sweep.cancel(discardedIds);
    save(null);
    const { runs: mostRuns, coreHours } = tuning.budget;
    const budget = mostRuns ? `${mostRuns} runs` : `${coreHours} core-hours`;
    options.onNotice?.(
      `Tuning "${name}": a budget of ${budget}, ${stored.filter(hasEnded).length} runs done already`,
    );

    const runs = new TuningRuns(tuning, sweep, db, state.round);
    const end = new AbortController();
    const following = followOutcome(tuning, runs, state.round, end.signal, save).catch((error) =>
      options.onWarning?.(`The leader of the tuning cannot be shown while it runs: ${error.message}`),
    );
    const finished = await runs.finish((message) => options.onWarning?.(message)).finally(() => end.abort());
    await following;
    save(await outcomeOf(tuning, runs.tuner, runs.names, finished));
  }
  const outcome = tuningOutcome(db, name) as TuningOutcome;
  save(outcome);
  return outcome;
}

/** Tells the outcome so far again and again, for `serve` and `report`. A tuner of its own keeps the search undisturbed. */
async function followOutcome(
  tuning: Tuning,
  runs: TuningRuns,
  round: number,
  end: AbortSignal,
  tell: (outcome: TuningOutcome) => void,
): Promise<void> {
  for (let toldRuns = 0; !end.aborted; ) {
    const start = performance.now();
    const trials = runs.tuner.trials.map((trial) => ({ ...trial }));
    if (trials.filter(({ result }) => result).length > toldRuns) {
      const outcome = await outcomeOf(tuning, new Tuner(tuning.task, trials, round), runs.names, false);
      if (!end.aborted) tell(outcome);
      toldRuns = outcome.runs;
    }
    const pause = Math.max(INTERIM_MS, (performance.now() - start) / INTERIM_SHARE);
    await sleep(pause, undefined, { signal: end }).catch(() => {});
  }
}
