import { counted } from "@ihtc/basics";
import { type HostProgress, WORKER_TOTALS } from "./hosts.ts";
import { isBeingRun } from "./lock.ts";
import { readProgress, type SweepProgress } from "./progress.ts";
import { type Store, selectAll } from "./sql.ts";
import type { StoredSweep } from "./stored-plan.ts";
import { chooseSweeps } from "./sweeps.ts";

type WorkerStatus = Pick<HostProgress, "slots" | "running" | "done"> & { readonly worker: string };

export interface SweepStatus extends SweepProgress {
  readonly sweep: string;
  /** `stopped` means unfinished, with no coordinator. */
  readonly state: "running" | "stopped" | "finished";
  /** The sweep file. */
  readonly source: string;
  /** The runs that were under way when their coordinator was killed. They count as pending. */
  readonly abandoned: number;
  /** The workers besides those of `hosts`. */
  readonly connected: readonly WorkerStatus[];
}

/** The state of the named sweeps, or of all but imported ones. Safe to call while they run. */
export function readStatus(db: Store, names: readonly string[] = []): SweepStatus[] {
  if (names.length > 0) chooseSweeps(db, names);
  return selectAll<StoredSweep>(db, "SELECT id, name, source, imported FROM sweep ORDER BY id")
    .filter(({ name, imported }) => (names.length > 0 ? names.includes(name) : !imported))
    .map(({ id, name: sweep, source }): SweepStatus => {
      // Asked before and after, so that a coordinator that starts or ends meanwhile does not count as killed.
      const wasBeingRun = isBeingRun(db, sweep);
      const status = { sweep, source, ...readProgress(db, id) };
      if (wasBeingRun || isBeingRun(db, sweep)) {
        const connected = connectedWorkers(db, id).filter(
          ({ worker }) => !status.hosts.some(({ host }) => host === worker),
        );
        return { ...status, state: "running", abandoned: 0, connected };
      }
      const pending = status.pending + status.running;
      const idle = { running: 0, pending, workers: 0, hosts: [], secondsLeft: null, connected: [] };
      return { ...status, ...idle, state: pending > 0 ? "stopped" : "finished", abandoned: status.running };
    });
}

/** The message for a sweep whose state is `stopped`. */
export function describeStopped({ sweep, source, runs, pending, abandoned }: SweepStatus): string {
  const killed =
    abandoned > 0
      ? ` It was killed with ${counted(abandoned, "run")} under way, which nobody is running.`
      : "";
  return (
    `"${sweep}" has no coordinator, and ${pending} of its ${counted(runs, "run")} to do.${killed} ` +
    `To resume it, run the same command again on ${source}`
  );
}

function connectedWorkers(db: Store, sweepId: number): WorkerStatus[] {
  const sql = `SELECT name AS worker, slots, coalesce(running, 0) AS running, coalesce(done, 0) AS done
    FROM worker LEFT JOIN (${WORKER_TOTALS}) ON worker_id = id WHERE sweep_id = ? AND connected ORDER BY name`;
  return selectAll(db, sql, sweepId);
}
