import { distinct } from "@ihtc/basics";
import type { ParamValues } from "@ihtc/formats";
import { FAULTS } from "./attempts.ts";
import { executeSql, insertRow, type Store, selectAll, selectOne, selectValue } from "./sql.ts";

/** What a tuning keeps besides its runs. */
export interface StoredTuning {
  /** All that must not change, by the keys of its file. */
  readonly identity: Readonly<Record<string, unknown>>;
  readonly budget: { readonly runs?: number; readonly coreHours?: number };
  /** From 1. Each larger budget begins a round. */
  readonly round: number;
  /** What `ihtc tune --json` prints at the end, or would print if it were stopped. Null until there are results. */
  readonly outcome: {
    readonly finished: boolean;
    readonly runs: number;
    readonly best: { readonly config: string; readonly params: ParamValues } | null;
  } | null;
}

/** What a run is for in its tuning. */
export interface TrialRole {
  /** From 1, in the order in which the tuner asked for its runs. */
  readonly number: number;
  readonly round: number;
  readonly stage: "search" | "race" | "test";
}

/** The trials of each tuning's present round, with their runs. */
const CURRENT_TRIALS = `trial JOIN run ON run.id = trial.run_id JOIN config ON config.id = config_id
  JOIN instance ON instance.id = instance_id JOIN sweep ON sweep.id = config.sweep_id
  JOIN tuning ON tuning.sweep_id = sweep.id AND tuning.round = trial.round`;

/** Undefined unless the sweep is a tuning. */
export function loadTuning(db: Store, sweep: string): StoredTuning | undefined {
  const sql = `SELECT json_object('identity', json(identity), 'budget', json(budget), 'round', round, 'outcome', json(outcome))
    FROM tuning JOIN sweep ON sweep.id = sweep_id WHERE name = ?`;
  const json = selectValue<string>(db, sql, sweep);
  return json === undefined ? undefined : JSON.parse(json);
}

export function saveTuning(db: Store, sweep: string, tuning: StoredTuning): void {
  const sql = `UPDATE tuning SET identity = :identity, budget = :budget, round = :round, outcome = :outcome
    WHERE sweep_id = (SELECT id FROM sweep WHERE name = :sweep)`;
  executeSql(db, sql, { ...tuning, sweep });
}

/** The keys in which the identities of two tunings differ. The spaces in the text of a condition do not count. */
export function changedKeys(a: StoredTuning["identity"], b: StoredTuning["identity"]): string[] {
  const show = (value: unknown): string =>
    JSON.stringify(value ?? null, (key, part) =>
      key === "text" ? String(part).replaceAll(/\s/g, "") : part,
    );
  return Object.keys({ ...a, ...b }).filter((key) => show(a[key]) !== show(b[key]));
}

export function saveTrial(db: Store, runId: number, { number, round, stage }: TrialRole): void {
  insertRow(db, "trial", { run_id: runId, number, round, stage });
}

/** The stage that a tuning's present round has reached. */
export function currentStage(db: Store, sweep: string): TrialRole["stage"] {
  const sql = `SELECT stage FROM ${CURRENT_TRIALS}
    WHERE sweep.name = ? ORDER BY number DESC LIMIT 1`;
  return selectOne<TrialRole>(db, sql, sweep)?.stage ?? "search";
}

/** Those that took part in a stage of a tuning's present round. In a test, the winner comes first. */
export function participantsOf(
  db: Store,
  sweep: string,
  stage: TrialRole["stage"],
): { configs: string[]; instances: string[] } {
  const sql = `SELECT config.name AS config, instance.name AS instance FROM ${CURRENT_TRIALS}
    WHERE sweep.name = ? AND stage = ? ORDER BY number`;
  const rows = selectAll<{ config: string; instance: string }>(db, sql, sweep, stage);
  return {
    configs: distinct(rows.map(({ config }) => config)),
    instances: distinct(rows.map(({ instance }) => instance)),
  };
}

/** About how many runs a tuning will have in the end. 0 for one that has ended, and for any other sweep. */
export function plannedRuns(db: Store, sweepId: number, coreSecondsPerRun: number): number {
  const sql = `SELECT coalesce(budget ->> 'runs', floor((budget ->> 'coreHours') * 3600 / ?), 0)
    FROM tuning WHERE sweep_id = ? AND outcome ->> 'finished' IS NOT 1`;
  return selectValue<number>(db, sql, coreSecondsPerRun, sweepId) ?? 0;
}

/**
 * The time that a run has taken in all its attempts. The end of one that was cut off is noticed late,
 * so it counts for no more than the last.
 */
export function secondsOfAttempts(db: Store, runId: number): number {
  const sql = `WITH last AS (
      SELECT run.id AS run_id, attempt_id, coalesce(seconds, ended_at - started_at, 0) AS seconds
      FROM run LEFT JOIN result ON result.run_id = run.id LEFT JOIN attempt ON attempt.id = attempt_id WHERE run.id = ?)
    SELECT total(CASE WHEN attempt.id = attempt_id THEN seconds
      WHEN ending IN ${FAULTS} THEN ended_at - started_at ELSE min(ended_at - started_at, seconds) END)
    FROM last JOIN attempt USING (run_id)`;
  return selectValue(db, sql, runId) as number;
}
