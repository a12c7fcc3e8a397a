import type { Store } from "./open.ts";
import { IN_SWEEPS, selectRows } from "./sweeps.ts";

/** Columns of the `runs` and `configs` views. */
export interface FeasibleRun {
  readonly run_id: number;
  readonly sweep: string;
  readonly config: string;
  readonly instance: string;
  /** Null for an imported cost. */
  readonly instance_content_hash: string | null;
  readonly seed: number;
  readonly cost: number;
  readonly verified: number;
  readonly over_budget: number;
  readonly seconds: number;
  readonly cpu_seconds: number | null;
  readonly cpu: string;
  readonly solver_build: string | null;
  readonly time_limit: number | null;
  readonly move_limit: number | null;
  readonly threads: number | null;
  /** JSON, as given. */
  readonly command: string | null;
  /** JSON, as given. */
  readonly params: string | null;
}

/** Cheapest first. */
export function feasibleRuns(db: Store, sweeps: readonly string[]): FeasibleRun[] {
  return selectRows(
    db,
    `SELECT run_id, sweep, config, instance, instance_content_hash, seed, cost, verified, over_budget,
      seconds, cpu_seconds, cpu, solver_build, runs.time_limit, runs.move_limit, runs.threads, command, params
    FROM runs JOIN configs USING (sweep, config) WHERE ${IN_SWEEPS} AND feasible ORDER BY cost, run_id`,
    sweeps,
  );
}
