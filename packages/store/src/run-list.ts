import { isBeingRun } from "./lock.ts";
import { type Store, selectAll, selectOne } from "./sql.ts";
import type { ConfigRow } from "./sweep-contents.ts";
import { IN_SWEEPS } from "./sweeps.ts";

/** Columns of the view `runs`. */
export interface ListedRun {
  readonly run_id: number;
  readonly sweep: string;
  readonly config: string;
  readonly instance: string;
  /** Null for an imported cost, as is the next. */
  readonly instance_sha256: string | null;
  readonly instance_content_hash: string | null;
  /** Null unless the file has keys that ihtc ignores. */
  readonly instance_ignored_hash: string | null;
  readonly seed: number;
  readonly status: "pending" | "running" | "done" | "failed";
  readonly ending: string | null;
  readonly verified: number;
  readonly feasible: number | null;
  readonly cost: number | null;
  readonly record: number | null;
  readonly seconds: number | null;
  readonly over_budget: number;
  readonly attempts: number;
  readonly worker: string | null;
  readonly error: string | null;
}

const COLUMNS = `run_id, sweep, config, instance, instance_sha256, instance_content_hash, instance_ignored_hash,
  seed, status, ending, verified, feasible, cost, record, seconds, over_budget, attempts, worker, error`;

/** Such as "run 17 (study: hot on i01, seed 2)". */
export function describeRun(
  run: Pick<ListedRun, "run_id" | "sweep" | "config" | "instance" | "seed">,
): string {
  return `run ${run.run_id} (${run.sweep}: ${run.config} on ${run.instance}, seed ${run.seed})`;
}

/** A run whose coordinator was killed is pending, although the view may not show that yet. */
export function findRun(db: Store, runId: number): ListedRun | undefined {
  const run = selectOne<ListedRun>(db, `SELECT ${COLUMNS} FROM runs WHERE run_id = ?`, runId);
  return run?.status === "running" && !isBeingRun(db, run.sweep) ? { ...run, status: "pending" } : run;
}

/** These columns have values once the run is verified. */
export type MatchedRun = ListedRun & { instance_sha256: string; instance_content_hash: string; cost: number };

/** The runs that agree with each field that is set: those with the fewest violations first, and then the cheapest. */
export function matchingRuns(
  db: Store,
  sweeps: readonly string[],
  { run, seed }: { run?: number; seed?: number },
): MatchedRun[] {
  const sql = `SELECT ${COLUMNS} FROM runs
    WHERE ${IN_SWEEPS} AND run_id = coalesce(:run, run_id) AND seed = coalesce(:seed, seed)
    ORDER BY violations, cost, run_id`;
  return selectAll(db, sql, { sweeps, run, seed });
}

export interface FeasibleRun extends ListedRun, Omit<ConfigRow, "imported"> {
  readonly cost: number;
  readonly seconds: number;
  readonly cpu_seconds: number | null;
  readonly cpu: string;
  readonly solver_build: string | null;
  readonly git_commit: string | null;
}

/** Cheapest first. */
export function feasibleRuns(db: Store, sweeps: readonly string[]): FeasibleRun[] {
  const sql = `SELECT ${COLUMNS}, cpu_seconds, cpu, solver_build, runs.git_commit,
      runs.time_limit, runs.move_limit, runs.threads, family, command, env, params
    FROM runs JOIN configs USING (sweep, config) WHERE ${IN_SWEEPS} AND feasible ORDER BY cost, run_id`;
  return selectAll(db, sql, { sweeps });
}
