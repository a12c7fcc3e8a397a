import { sum } from "@ihtc/basics";
import { FAULTS } from "./attempts.ts";
import { type HostProgress, readHostProgress } from "./hosts.ts";
import { type Store, selectAll, selectColumn, selectValue } from "./sql.ts";
import { plannedRuns } from "./tunings.ts";

export interface SweepProgress {
  readonly runs: number;
  readonly done: number;
  readonly failed: number;
  /** Those of runs that are tried again too. */
  readonly failedAttempts: number;
  readonly running: number;
  readonly pending: number;
  readonly workers: number;
  /** The machines of `--ssh`. */
  readonly hosts: readonly HostProgress[];
  /** Null while there is no worker, or a budget in moves has no finished run to estimate from. */
  readonly secondsLeft: number | null;
}

interface ConfigProgress extends Pick<SweepProgress, "runs" | "done" | "failed" | "running"> {
  readonly threads: number;
  /** The mean of the finished runs. */
  readonly secondsPerRun: number | null;
  readonly timeLimit: number | null;
  /** By the runs that are under way, together. */
  readonly secondsSpent: number;
}

export function readProgress(db: Store, sweepId: number): SweepProgress {
  const sql = `SELECT threads, time_limit AS timeLimit, count(*) AS runs,
         sum(status = 'done') AS done, sum(status = 'failed') AS failed, sum(status = 'running') AS running,
         avg(seconds) AS secondsPerRun,
         total(iif(status = 'running', (SELECT unixepoch('subsec') - started_at FROM attempt WHERE id = attempt_id), 0))
           AS secondsSpent
       FROM config JOIN run ON config_id = config.id LEFT JOIN result ON run_id = run.id
       WHERE sweep_id = ? GROUP BY config.id`;
  const configs = selectAll<ConfigProgress>(db, sql, sweepId);
  configs.push(...runsToCome(db, sweepId, configs));
  const slots = slotsOfWorkers(db, sweepId);
  const [runs, done, failed, running] = (["runs", "done", "failed", "running"] as const).map((count) =>
    sum(configs.map((config) => config[count])),
  );
  const counts = { runs, done, failed, running, pending: runs - done - failed - running };
  return {
    ...counts,
    failedAttempts: countFailedAttempts(db, sweepId),
    workers: slots.length,
    hosts: readHostProgress(db, sweepId),
    secondsLeft: estimateSecondsLeft(configs, slots),
  };
}

function slotsOfWorkers(db: Store, sweepId: number): number[] {
  return selectColumn(db, "SELECT slots FROM worker WHERE sweep_id = ? AND connected", sweepId);
}

/** A tuning asks for its runs as it goes. Those that its budget still holds count as one more config. */
function runsToCome(db: Store, sweepId: number, configs: readonly ConfigProgress[]): ConfigProgress[] {
  const { threads = 1, timeLimit = null } = configs.at(0) ?? {};
  const done = sum(configs.map((config) => config.done));
  const secondsPerRun =
    done > 0 ? sum(configs.map((config) => config.done * (config.secondsPerRun ?? 0))) / done : null;
  const planned = plannedRuns(db, sweepId, threads * (secondsPerRun ?? timeLimit ?? 0));
  const runs = planned - sum(configs.map((config) => config.runs));
  return runs > 0
    ? [{ runs, done: 0, failed: 0, running: 0, threads, timeLimit, secondsPerRun, secondsSpent: 0 }]
    : [];
}

function estimateSecondsLeft(configs: readonly ConfigProgress[], slots: readonly number[]): number | null {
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

function countFailedAttempts(db: Store, sweepId: number): number {
  const sql = `SELECT count(*) FROM attempt CROSS JOIN worker ON worker.id = worker_id
    WHERE ending IN ${FAULTS} AND sweep_id = ?`;
  return selectValue<number>(db, sql, sweepId) ?? 0;
}
