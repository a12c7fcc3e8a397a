import { FAULTS } from "./attempts.ts";
import { execute, type Store, selectValue } from "./sql.ts";

/** What a tuning keeps besides its runs. */
export interface StoredTuning {
  /** All that must not change, by the keys of its file. */
  readonly identity: Readonly<Record<string, unknown>>;
  readonly budget: { readonly runs?: number; readonly coreHours?: number };
  /** How many of its runs were asked for under other budgets. */
  readonly earlier: number;
  /** What `ihtc tune --json` last printed. Missing while it runs, and after it was killed. */
  readonly outcome?: { readonly finished: boolean };
  /** The configs that met on common instances: those of its final test, or else those of its race. */
  readonly finalists?: {
    readonly configs: readonly string[];
    readonly instances: readonly string[];
    readonly areTested: boolean;
  };
}

/** Undefined unless the sweep is a tuning. */
export function loadTuning(db: Store, sweep: string): StoredTuning | undefined {
  const json = selectValue<string | null>(db, "SELECT tuning FROM sweep WHERE name = ?", sweep);
  return json ? JSON.parse(json) : undefined;
}

export function saveTuning(db: Store, sweep: string, tuning: StoredTuning): void {
  execute(db, "UPDATE sweep SET tuning = :tuning WHERE name = :sweep", { tuning, sweep });
}

/** About how many runs a tuning will have in the end. 0 for one that has ended, and for any other sweep. */
export function plannedRuns(db: Store, sweepId: number, coreSecondsPerRun: number): number {
  const sql = `SELECT coalesce(tuning ->> '$.budget.runs', floor((tuning ->> '$.budget.coreHours') * 3600 / ?), 0)
    FROM sweep WHERE id = ? AND tuning ->> '$.outcome.finished' IS NOT 1`;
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
