import { gunzipSync } from "node:zlib";
import { InputError } from "@ihtc/basics";
import { findRun } from "./run-list.ts";
import { type Store, selectOne } from "./sql.ts";

export interface AttemptLog {
  /** `attempts.attempt`, which counts from 1. */
  readonly attempt: number;
  readonly attempts: number;
  /** Null while it lasts. */
  readonly ending: string | null;
  readonly error: string | null;
  /** What the solver printed, on both streams. Null if no worker has sent it. */
  readonly output: string | null;
}

/** The log of an attempt at a run: by default the one that gave the result, or else the latest. */
export function loadLog(db: Store, runId: number, attempt?: number): AttemptLog {
  const run = findRun(db, runId);
  if (!run) throw new InputError(`${db.name}: has no run ${runId}. The view runs lists each run_id`);
  const sql = `SELECT number AS attempt, attempts, ending, error, gzip
       FROM run JOIN attempt ON attempt.run_id = run.id LEFT JOIN log ON log.attempt_id = attempt.id
       WHERE run.id = :runId AND iif(:attempt IS NULL, attempt.id = run.attempt_id, number = :attempt)`;
  const row = selectOne<Omit<AttemptLog, "output"> & { gzip: Buffer | null }>(db, sql, { runId, attempt });
  if (!row) {
    const untried = run.status === "done" ? "it was imported" : "it has not begun";
    const reason = run.attempts === 0 ? untried : `its last attempt is number ${run.attempts}`;
    throw new InputError(`${db.name}: run ${runId} has no such log, since ${reason}`);
  }
  const { gzip, ...log } = row;
  return { ...log, output: gzip && gunzipSync(gzip).toString() };
}
