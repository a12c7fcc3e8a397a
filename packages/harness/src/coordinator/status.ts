import { InputError } from "@ihtc/files";
import { readStore, type Store } from "@ihtc/store";
import { isBeingRun } from "./lock.ts";

export interface Progress {
  readonly runs: number;
  readonly done: number;
  readonly failed: number;
  readonly running: number;
  readonly pending: number;
  readonly workers: number;
  /** Null while there is no worker, or a budget in moves has no finished run to go by. */
  readonly secondsLeft: number | null;
}

export interface WorkerStatus {
  readonly worker: string;
  readonly slots: number;
  readonly running: number;
  readonly done: number;
}

export interface SweepStatus extends Progress {
  readonly sweep: string;
  /** `stopped` means unfinished, with no coordinator. */
  readonly state: "running" | "stopped" | "finished";
  /** The sweep file. */
  readonly source: string;
  readonly connected: readonly WorkerStatus[];
}

/** The state of the named sweeps, or of all but imported ones. Safe to call while they run. */
export function readStatus(dbPath: string, names: readonly string[] = []): SweepStatus[] {
  return readStore(dbPath, (db) => {
    const sweeps = db
      .prepare<[], { id: number; name: string; source: string; imported: number }>(
        "SELECT * FROM sweep ORDER BY id",
      )
      .all();
    const unknown = names.find((name) => !sweeps.some((sweep) => sweep.name === name));
    if (unknown !== undefined) {
      const known = sweeps.map(({ name }) => name).join(", ") || "none";
      throw new InputError(`${dbPath} has no sweep "${unknown}". It has: ${known}`);
    }
    return sweeps
      .filter(({ name, imported }) => (names.length > 0 ? names.includes(name) : !imported))
      .map(({ id, name: sweep, source }): SweepStatus => {
        const progress = readProgress(db, id);
        if (isBeingRun(dbPath, sweep)) {
          return { sweep, source, state: "running", ...progress, connected: connectedWorkers(db, id) };
        }
        // A coordinator that was killed leaves its runs and workers marked as they were.
        const pending = progress.pending + progress.running;
        const atRest = { running: 0, pending, workers: 0, secondsLeft: null, connected: [] };
        return { sweep, source, state: pending > 0 ? "stopped" : "finished", ...progress, ...atRest };
      });
  });
}

interface ConfigProgress extends Pick<Progress, "runs" | "done" | "failed" | "running"> {
  readonly threads: number;
  /** The mean of the finished runs. */
  readonly secondsPerRun: number | null;
  readonly timeLimit: number | null;
  /** By the runs that are under way, together. */
  readonly secondsSpent: number;
}

export function readProgress(db: Store, sweepId: number): Progress {
  const configs = db
    .prepare<[number], ConfigProgress>(
      `SELECT threads, time_limit AS timeLimit, count(*) AS runs,
         sum(status = 'done') AS done, sum(status = 'failed') AS failed, sum(status = 'running') AS running,
         avg(seconds) AS secondsPerRun,
         total(iif(status = 'running', (SELECT unixepoch('subsec') - started_at FROM attempt WHERE id = attempt_id), 0))
           AS secondsSpent
       FROM config JOIN run ON config_id = config.id LEFT JOIN result ON run_id = run.id
       WHERE sweep_id = ? GROUP BY config.id`,
    )
    .all(sweepId);
  const slots = db
    .prepare<[number], number>("SELECT slots FROM worker WHERE sweep_id = ? AND connected")
    .pluck()
    .all(sweepId);
  const [runs, done, failed, running] = (["runs", "done", "failed", "running"] as const).map((count) =>
    sum(configs.map((config) => config[count])),
  );
  const pending = runs - done - failed - running;
  return {
    runs,
    done,
    failed,
    running,
    pending,
    workers: slots.length,
    secondsLeft: estimate(configs, slots),
  };
}

function estimate(configs: readonly ConfigProgress[], slots: readonly number[]): number | null {
  const measured = configs.flatMap((config) => config.secondsPerRun ?? []);
  const typical = sum(measured) / measured.length;
  let seconds = 0;
  for (const { runs, done, failed, threads, secondsPerRun, timeLimit, secondsSpent } of configs) {
    if (done + failed === runs) continue;
    const work = (runs - done - failed) * (secondsPerRun ?? timeLimit ?? typical) - secondsSpent;
    seconds += Math.max(0, work) / sum(slots.map((count) => Math.floor(count / threads)));
  }
  return Number.isFinite(seconds) ? seconds : null;
}

function connectedWorkers(db: Store, sweepId: number): WorkerStatus[] {
  const sql = `SELECT name AS worker, slots, coalesce(running, 0) AS running, coalesce(done, 0) AS done
    FROM worker LEFT JOIN (
      SELECT worker_id, sum(ending IS NULL) AS running, sum(ending IS 'finished') AS done FROM attempt GROUP BY worker_id
    ) ON worker_id = id
    WHERE sweep_id = ? AND connected ORDER BY name`;
  return db.prepare<[number], WorkerStatus>(sql).all(sweepId);
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
