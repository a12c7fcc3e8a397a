import { FAULTS } from "./attempts.ts";
import { isBeingRun } from "./lock.ts";
import { findRun, type ListedRun } from "./run-list.ts";
import { isIn, type Store, selectAll, selectColumn } from "./sql.ts";

/** The direction of a sort applies to the last term. Blanks and infeasible runs come last either way. */
const ORDERS = new Map([
  ["run", "run.id"],
  ["config", "config.name"],
  ["instance", "instance.name"],
  ["seed", "seed"],
  ["cost", "cost IS NULL, NOT feasible, cost"],
  ["seconds", "seconds IS NULL, seconds"],
]);

/** Each field that is set narrows the search. */
interface RunSearch {
  /** Words that the name holds, in any case. */
  readonly config?: string;
  readonly instance?: string;
  readonly status?: string;
  /** A key of `ORDERS`. With any other, the latest runs come first. */
  readonly sort?: string;
  readonly isDescending?: boolean;
  readonly limit: number;
  readonly offset?: number;
}

export function searchRuns(db: Store, sweeps: readonly string[], search: RunSearch): ListedRun[] {
  const { config = "", instance = "", status = "", sort = "", isDescending, limit, offset = 0 } = search;
  const order = ORDERS.has(sort) ? `${ORDERS.get(sort)} ${isDescending ? "DESC" : ""}` : "attempt_id DESC";
  // The tables are searched first, so that only one page of runs goes through the view's joins.
  const sql = `SELECT run.id FROM run LEFT JOIN result ON run_id = run.id
      JOIN config ON config.id = config_id JOIN instance ON instance.id = instance_id JOIN sweep ON sweep.id = config.sweep_id
    WHERE ${isIn("sweep.name", "sweeps")} AND ${isIn("config.name", "configs")} AND ${isIn("instance.name", "instances")}
      AND :status IN ('', iif(status = 'running' AND NOT ${isIn("sweep.name", "active")}, 'pending', status))
    ORDER BY ${order}, run.id LIMIT :limit OFFSET :offset`;
  const ids = selectColumn<number>(db, sql, {
    ...{ sweeps, status, limit, offset },
    configs: namesWith(db, "config", config),
    instances: namesWith(db, "instance", instance),
    active: sweeps.filter((sweep) => isBeingRun(db, sweep)),
  });
  return ids.flatMap((id) => findRun(db, id) ?? []);
}

/** Not in SQL, which knows the case of ASCII letters only. */
function namesWith(db: Store, table: string, text: string): string[] {
  const wordsOf = (of: string): string[] => of.normalize().toLowerCase().split(/\s+/);
  const wanted = wordsOf(text);
  return selectColumn<string>(db, `SELECT DISTINCT name FROM ${table}`).filter((name) => {
    const letters = wordsOf(name).join("");
    return wanted.every((word) => letters.includes(word));
  });
}

interface FailedAttempt {
  readonly runId: number;
  /** Its number within the run. */
  readonly attempt: number;
}

/** The latest first, whether or not their runs are tried again. */
export function listFailedAttempts(db: Store, sweeps: readonly string[], limit = -1): FailedAttempt[] {
  const sql = `SELECT run_id AS runId, number AS attempt
    FROM attempt CROSS JOIN worker ON worker.id = worker_id JOIN sweep ON sweep.id = sweep_id
    WHERE ending IN ${FAULTS} AND ${isIn("sweep.name", "sweeps")} ORDER BY attempt.id DESC LIMIT :limit`;
  return selectAll(db, sql, { sweeps, limit });
}
