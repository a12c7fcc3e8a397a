import { randomUUID } from "node:crypto";
import type { StoredRun } from "@ihtc/store";
import { ResultWriter, type RunResult, type Store } from "@ihtc/store";
import type { Statement } from "better-sqlite3";
import type { FailureMessage, Profile } from "../protocol/messages.ts";

/** `stopped`: the sweep or the worker was asked to stop. `superseded`: another attempt gave the result. */
export type Ending = FailureMessage["ending"] | "finished" | "stopped" | "superseded";

export interface Attempt {
  readonly id: number;
  readonly runId: number;
  readonly lease: string;
  /** Null while it lasts. */
  readonly ending: Ending | null;
}

/** Everything that a coordinator writes while its sweep runs. */
export class Ledger {
  readonly results: ResultWriter;
  private readonly statements = new Map<string, Statement>();

  constructor(
    private readonly db: Store,
    private readonly sweepId: number,
  ) {
    this.results = new ResultWriter(db);
  }

  transact(work: () => void): void {
    this.db.transaction(work).immediate();
  }

  /** Puts the sweep at rest: no attempt open, no run `running`, no worker connected. */
  closeAll(): void {
    const running =
      "SELECT run.id FROM config JOIN run ON config_id = config.id WHERE sweep_id = ? AND status = 'running'";
    this.sql(
      `UPDATE attempt SET ending = 'stopped', ended_at = unixepoch('subsec') WHERE ending IS NULL AND run_id IN (${running})`,
    ).run(this.sweepId);
    this.sql(`UPDATE run SET status = 'pending' WHERE id IN (${running})`).run(this.sweepId);
    this.sql("UPDATE worker SET connected = 0 WHERE sweep_id = ? AND connected").run(this.sweepId);
  }

  /** The unfinished runs whose latest attempt may still be going on at some worker. */
  interruptedRuns(): Set<number> {
    const sql = `SELECT run.id FROM config JOIN run ON config_id = config.id JOIN attempt ON attempt.id = attempt_id
      WHERE sweep_id = ? AND status = 'pending' AND ending IN ('stopped', 'lost')`;
    return new Set(this.sql(sql).pluck().all(this.sweepId) as number[]);
  }

  connectWorker(uid: string, { name, host, cpu, node, slots }: Profile): number {
    const sql = `INSERT INTO worker (sweep_id, uid, name, host, cpu, node, slots, connected) VALUES (?, ?, ?, ?, ?, ?, ?, 1)
      ON CONFLICT DO UPDATE SET connected = 1 RETURNING id`;
    return this.sql(sql).pluck().get(this.sweepId, uid, name, host, cpu, node, slots) as number;
  }

  disconnectWorker(workerId: number): void {
    this.sql("UPDATE worker SET connected = 0 WHERE id = ?").run(workerId);
  }

  instanceGzip(sha256: string): Buffer | undefined {
    const sql =
      "SELECT gzip FROM instance JOIN instance_file USING (sha256) WHERE sweep_id = ? AND sha256 = ?";
    return this.sql(sql).pluck().get(this.sweepId, sha256) as Buffer | undefined;
  }

  /** Only the worker to which a lease was dealt can find it. */
  findAttempt(lease: string, workerId: number): Attempt | undefined {
    const sql = "SELECT id, run_id AS runId, lease, ending FROM attempt WHERE lease = ? AND worker_id = ?";
    return this.sql(sql).get(lease, workerId) as Attempt | undefined;
  }

  beginAttempt(runId: number, workerId: number): Attempt {
    const lease = randomUUID();
    const { lastInsertRowid } = this.sql(
      "INSERT INTO attempt (run_id, number, lease, worker_id) SELECT id, attempts + 1, ?, ? FROM run WHERE id = ?",
    ).run(lease, workerId, runId);
    const id = Number(lastInsertRowid);
    this.sql("UPDATE run SET status = 'running', attempts = attempts + 1, attempt_id = ? WHERE id = ?").run(
      id,
      runId,
    );
    return { id, runId, lease, ending: null };
  }

  reopenAttempt(attempt: Attempt): void {
    this.sql("UPDATE attempt SET ending = NULL, ended_at = NULL, error = NULL WHERE id = ?").run(attempt.id);
    this.setStatus(attempt, "running");
  }

  endAttempt({ id }: Attempt, ending: Ending, error: string | null = null): void {
    const sql = "UPDATE attempt SET ending = ?, error = ?, ended_at = unixepoch('subsec') WHERE id = ?";
    this.sql(sql).run(ending, error, id);
  }

  /** Sets the status of an attempt's run, which from now on shows that attempt. */
  setStatus({ id, runId }: Attempt, status: StoredRun["status"]): void {
    this.sql("UPDATE run SET status = ?, attempt_id = ? WHERE id = ?").run(status, id, runId);
  }

  /** How often a run's solver has failed, and how often its worker has vanished. */
  countSetbacks(runId: number): { faults: number; losses: number } {
    const sql = `SELECT count(*) FILTER (WHERE ending IN ('timeout', 'crashed', 'invalid', 'unfit')) AS faults,
        count(*) FILTER (WHERE ending = 'lost') AS losses
      FROM run JOIN attempt ON run_id = run.id AND number > forgiven WHERE run.id = ?`;
    return this.sql(sql).get(runId) as { faults: number; losses: number };
  }

  saveResult(attempt: Attempt, result: RunResult): void {
    this.results.saveResult(attempt.runId, result);
    this.endAttempt(attempt, "finished", result.warning);
    this.setStatus(attempt, "done");
  }

  private sql(source: string): Statement {
    const statement = this.statements.get(source) ?? this.db.prepare(source);
    this.statements.set(source, statement);
    return statement;
  }
}
