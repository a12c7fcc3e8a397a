import { basename } from "node:path";
import { counted } from "@ihtc/basics";
import type { Machine, ReportData, SweepFacts, TuningFacts } from "@ihtc/report";
import { badRuns, currentStage, listFailedAttempts, machinesOfRuns, type Store } from "@ihtc/store";
import { type Experiment, isBad, isFinished, type Run } from "../experiment.ts";
import { noteOnRuns } from "../notes.ts";
import { tuningOutcome } from "../tuning-outcome.ts";
import type { RankedConfig } from "./ranked-configs.ts";

const FAILURES_SHOWN = 200;
const ERROR_CHARACTERS_SHOWN = 400;

export function sweepFacts({ sweeps }: Experiment): SweepFacts[] {
  return sweeps.map(({ createdAt, source, ...sweep }) => ({
    ...sweep,
    created: createdAt.slice(0, 16).replace("T", " "),
    // A report is for sharing, so it does not show the author's folders.
    source: basename(source),
  }));
}

/** What each tuning among the sweeps has found so far. */
export function tuningFacts(db: Store, { sweeps }: Experiment): TuningFacts[] {
  return sweeps.flatMap(({ name }) => {
    const outcome = tuningOutcome<TuningFacts>(db, name);
    return outcome ? { ...outcome, stage: currentStage(db, name) } : [];
  });
}

/** Which config ran where. */
export function machineFacts(db: Store, configs: readonly RankedConfig[]): Machine[] {
  return configs.flatMap(({ config, runs }) => {
    const ids = runs.flat().flatMap((run) => (isFinished(run) ? run.id : []));
    return machinesOfRuns(db, ids).map((machine) => ({ ...machine, config: config.label }));
  });
}

/** Failed runs come before infeasible ones, since they are the ones that need looking into. */
export function failureFacts(
  db: Store,
  experiment: Experiment,
): Pick<ReportData, "failures" | "failureCount" | "retries"> {
  const { configs, instances, runs } = experiment;
  const bad = new Map(runs.filter(isBad).map((run) => [run.id, run]));
  const failures = badRuns(db, [...bad.keys()], FAILURES_SHOWN).map((row) => {
    const { id: run, config, instance, seed } = bad.get(row.run_id) as Run;
    const labels = { config: configs[config].label, instance: instances[instance].label };
    const detail = row.violations ? counted(row.violations, "violation") : shorten(row.error ?? "");
    return { run, ...labels, seed, outcome: row.outcome, detail };
  });
  return { failures, failureCount: bad.size, retries: retryNotes(db, experiment) };
}

/** A retry waits behind all other runs, so a run that fails may not count as failed until its sweep ends. */
function retryNotes(db: Store, experiment: Experiment): string[] {
  const sweeps = experiment.sweeps.map(({ name }) => name);
  const ids = new Set(listFailedAttempts(db, sweeps).map(({ runId }) => runId));
  return [
    ...noteOnRuns(
      experiment,
      (run) => ids.has(run.id) && !isFinished(run),
      (which) => `Some runs have had a failed attempt, and are to be tried again: ${which}.`,
    ),
    ...noteOnRuns(
      experiment,
      (run) => ids.has(run.id) && isFinished(run) && run.outcome !== "failed",
      (which) => `Some runs gave their result only after a failed attempt: ${which}.`,
    ),
  ];
}

/** The cause is at the start of some error output and at the end of other. */
function shorten(error: string): string {
  const half = ERROR_CHARACTERS_SHOWN / 2;
  return error.length > ERROR_CHARACTERS_SHOWN ? `${error.slice(0, half)} … ${error.slice(-half)}` : error;
}
