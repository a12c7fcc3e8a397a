import { randomUUID } from "node:crypto";
import type { HostState } from "./hosts.ts";
import { executeSql, type Store, selectOne, updateRow, upsertRow } from "./sql.ts";

/** docs/database.md says what each means. */
export type Ending =
  | "finished"
  | "timeout"
  | "memory"
  | "crashed"
  | "invalid"
  | "unfit"
  | "lost"
  | "returned"
  | "stopped"
  | "superseded";

/** The endings that use up a run's retries. */
export const FAULTS = "('timeout', 'memory', 'crashed', 'invalid', 'unfit')";

/** A coordinator leaves a sign of life this often. */
const ALIVE_SECONDS = 10;

/**
 * `runs.status`, for a query that joins `run` and `sweep`. A coordinator that is killed leaves its runs marked
 * as running, and a view cannot see that its lock is free.
 */
export const STATUS = `iif(run.status = 'running' AND unixepoch() - sweep.alive_at > ${3 * ALIVE_SECONDS}, 'pending', run.status)`;

export interface Attempt {
  readonly id: number;
  readonly runId: number;
  readonly lease: string;
  /** Null while it lasts. */
  readonly ending: Ending | null;
}

type WorkerRow = Readonly<Record<"name" | "host" | "cpu" | "node", string> & { slots: number }>;

/** A coordinator's record of its workers, and of their attempts at the runs of one sweep. */
export class AttemptWriter {
  private aliveAt = 0;

  constructor(
    private readonly db: Store,
    private readonly sweepId: number,
  ) {}

  /** Commits all that `work` writes, or none of it. */
  transact<T>(work: () => T): T {
    return this.db.transaction(work).immediate();
  }

  /** To be called every few seconds at least, while any run is under way. */
  markAlive(): void {
    if (Math.abs(Date.now() - this.aliveAt) < ALIVE_SECONDS * 1000) return;
    this.aliveAt = Date.now();
    executeSql(this.db, "UPDATE sweep SET alive_at = unixepoch('subsec') WHERE id = ?", this.sweepId);
  }

  /** Leaves the sweep with no attempt open, no run `running`, no worker connected. */
  stopAll(): void {
    const running =
      "SELECT run.id FROM config JOIN run ON config_id = config.id WHERE sweep_id = ? AND status = 'running'";
    this.transact(() => {
      for (const sql of [
        `UPDATE attempt SET ending = 'stopped', ended_at = unixepoch('subsec') WHERE ending IS NULL AND run_id IN (${running})`,
        `UPDATE run SET status = 'pending' WHERE id IN (${running})`,
        "UPDATE worker SET connected = 0 WHERE sweep_id = ? AND connected",
        "UPDATE sweep SET hosts = NULL WHERE id = ?",
      ]) {
        executeSql(this.db, sql, this.sweepId);
      }
    });
  }

  /** Moves what is committed into the main file. Closing does that too, but only if no reader has it open. */
  checkpoint(): void {
    this.db.pragma("wal_checkpoint(PASSIVE)");
  }

  connectWorker(uid: string, { name, host, cpu, node, slots }: WorkerRow): number {
    const row = { sweep_id: this.sweepId, uid, name, host, cpu, node, slots, connected: true };
    return upsertRow(this.db, "worker", row, ["connected"]);
  }

  saveHosts(hosts: readonly HostState[]): void {
    updateRow(this.db, "sweep", this.sweepId, { hosts });
  }

  disconnectWorker(workerId: number): void {
    executeSql(this.db, "UPDATE worker SET connected = 0 WHERE id = ?", workerId);
  }

  /** Only the worker that was given a lease can find it. */
  find(lease: string, workerId: number): Attempt | undefined {
    const sql = "SELECT id, run_id AS runId, lease, ending FROM attempt WHERE lease = ? AND worker_id = ?";
    return selectOne(this.db, sql, lease, workerId);
  }

  begin(runId: number, workerId: number): Attempt {
    const lease = randomUUID();
    const insert = `INSERT INTO attempt (run_id, number, lease, worker_id, code)
      SELECT run.id, attempts + 1, ?, ?, code FROM run JOIN config ON config.id = config_id WHERE run.id = ?`;
    const id = executeSql(this.db, insert, lease, workerId, runId);
    const update = "UPDATE run SET status = 'running', attempts = attempts + 1, attempt_id = ? WHERE id = ?";
    executeSql(this.db, update, id, runId);
    return { id, runId, lease, ending: null };
  }

  reopen(attempt: Attempt): void {
    updateRow(this.db, "attempt", attempt.id, { ending: null, ended_at: null, error: null });
    this.setStatus(attempt, "running");
  }

  end({ id }: Attempt, ending: Ending, error: string | null = null): void {
    const sql = "UPDATE attempt SET ending = ?, error = ?, ended_at = unixepoch('subsec') WHERE id = ?";
    executeSql(this.db, sql, ending, error, id);
  }

  /** Blames a failed attempt on its worker, unless its run has failed for good. The error is kept. */
  markReturned({ lease }: Attempt): void {
    const sql = `UPDATE attempt SET ending = 'returned'
      WHERE lease = ? AND (SELECT status FROM run WHERE id = run_id) <> 'failed'`;
    executeSql(this.db, sql, lease);
  }

  /** Sets the status of an attempt's run, which from then on shows that attempt. */
  setStatus({ id, runId }: Attempt, status: "pending" | "running" | "done"): void {
    executeSql(this.db, "UPDATE run SET status = ?, attempt_id = ? WHERE id = ?", status, id, runId);
  }

  giveUp(runId: number): void {
    executeSql(this.db, "UPDATE run SET status = 'failed' WHERE id = ?", runId);
  }

  /** How often a run's solver has failed, and how often its worker has. */
  countSetbacks(runId: number): { faults: number; losses: number } {
    const sql = `SELECT count(*) FILTER (WHERE ending IN ${FAULTS}) AS faults,
        count(*) FILTER (WHERE ending IN ('lost', 'returned')) AS losses
      FROM run JOIN attempt ON run_id = run.id AND number > forgiven WHERE run.id = ?`;
    return selectOne(this.db, sql, runId) as { faults: number; losses: number };
  }
}
