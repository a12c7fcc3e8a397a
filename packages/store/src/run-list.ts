import { isIn, type Store, selectAll, selectColumn, selectOne } from "./sql.ts";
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

export function findRun(db: Store, runId: number): ListedRun | undefined {
  return selectOne(db, `SELECT ${COLUMNS} FROM runs WHERE run_id = ?`, runId);
}

/** The runs that match, the latest first. `config` and `instance` are parts of a name. */
export function latestRuns(
  db: Store,
  sweeps: readonly string[],
  { config = "", instance = "", status = "" }: { config?: string; instance?: string; status?: string },
  { limit, offset = 0 }: { limit: number; offset?: number },
): ListedRun[] {
  // The tables are searched first, so that only one page of runs goes through the view's joins.
  const sql = `SELECT run.id FROM run
      JOIN config ON config.id = config_id JOIN instance ON instance.id = instance_id JOIN sweep ON sweep.id = config.sweep_id
    WHERE ${isIn("sweep.name", "sweeps")} AND :status IN ('', status)
      AND instr(config.name, :config) AND instr(instance.name, :instance)
    ORDER BY attempt_id DESC, run.id LIMIT :limit OFFSET :offset`;
  const ids = selectColumn<number>(db, sql, { sweeps, config, instance, status, limit, offset });
  return ids.flatMap((id) => findRun(db, id) ?? []);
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
