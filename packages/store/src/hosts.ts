import { type Store, selectAll, selectValue } from "./sql.ts";

/** How a machine of `--ssh` is doing. */
export interface HostState {
  readonly host: string;
  readonly state: "connecting" | "installing" | "working" | "down";
  /** Why it is down. */
  readonly error: string | null;
}

export interface HostProgress extends HostState {
  readonly slots: number;
  readonly running: number;
  readonly done: number;
}

export const WORKER_TOTALS =
  "SELECT worker_id, sum(ending IS NULL) AS running, sum(ending IS 'finished') AS done FROM attempt GROUP BY worker_id";

/** A host's workers have its name, so its figures cover all of its connections. */
export function readHostProgress(db: Store, sweepId: number): HostProgress[] {
  if (!selectValue(db, "SELECT hosts FROM sweep WHERE id = ?", sweepId)) return [];
  const sql = `WITH totals AS MATERIALIZED (${WORKER_TOTALS})
    SELECT value ->> 'host' AS host, value ->> 'state' AS state, value ->> 'error' AS error,
      total(slots * connected) AS slots, total(running) AS running, total(done) AS done
    FROM sweep JOIN json_each(sweep.hosts) AS listed
      LEFT JOIN worker ON worker.sweep_id = sweep.id AND worker.name = value ->> 'host'
      LEFT JOIN totals ON worker_id = worker.id
    WHERE sweep.id = ? GROUP BY listed.key ORDER BY listed.key`;
  return selectAll(db, sql, sweepId);
}
