import type { Store } from "./open.ts";
import { IN_SWEEPS, selectRows } from "./sweeps.ts";

const IN_RUNS = "run_id IN (SELECT value FROM json_each(:runs))";

function selectRuns<Row>(db: Store, sql: string, runIds: readonly number[]): Row[] {
  return db.prepare<[object], Row>(sql).all({ runs: JSON.stringify(runIds) });
}

export const COST_COMPONENTS = [
  "age_mix",
  "skill",
  "continuity",
  "workload",
  "open_theater",
  "surgeon_transfer",
  "delay",
  "unscheduled",
] as const;

type MeanComponents = Record<(typeof COST_COMPONENTS)[number] | "total" | "run_id", number>;

/** The mean weighted costs of these runs for each config and instance, which `run_id`, one of its runs, stands for. */
export function meanCostComponents(db: Store, runIds: readonly number[]): MeanComponents[] {
  const means = COST_COMPONENTS.map((name) => `avg(cost_${name}) AS ${name}`);
  return selectRuns(
    db,
    `SELECT min(run_id) AS run_id, ${means.join(", ")}, avg(cost) AS total
    FROM result JOIN run ON run.id = run_id WHERE ${IN_RUNS} GROUP BY config_id, instance_id`,
    runIds,
  );
}

export interface BadRun {
  readonly run_id: number;
  readonly sweep: string;
  readonly config: string;
  readonly instance: string;
  readonly seed: number;
  /** "infeasible", or how the last attempt ended. */
  readonly outcome: string;
  readonly violations: number | null;
  readonly attempts: number;
  readonly worker: string | null;
  readonly error: string | null;
}

/** Those of the runs that failed, and then those that are infeasible. */
export function badRuns(db: Store, runIds: readonly number[], limit = -1): BadRun[] {
  return selectRuns(
    db,
    `SELECT run_id, sweep, config, instance, seed,
      iif(status = 'failed', coalesce(ending, status), 'infeasible') AS outcome,
      violations, attempts, worker, trim(error, char(9, 10, 13, 32)) AS error
    FROM runs WHERE ${IN_RUNS} AND (status = 'failed' OR NOT feasible)
    ORDER BY status <> 'failed', sweep, config, instance, seed LIMIT ${limit}`,
    runIds,
  );
}

/** The kinds of machine that gave these runs their results, the busiest first. */
export function machinesOfRuns(
  db: Store,
  runIds: readonly number[],
): { cpu: string; node: string; hosts: number; runs: number }[] {
  return selectRuns(
    db,
    `SELECT cpu, node, count(DISTINCT host) AS hosts, count(*) AS runs
    FROM runs WHERE ${IN_RUNS} AND verified GROUP BY cpu, node ORDER BY runs DESC`,
    runIds,
  );
}

export interface MatchedRun {
  readonly run_id: number;
  readonly sweep: string;
  readonly config: string;
  readonly instance: string;
  readonly instance_sha256: string;
  readonly instance_content_hash: string;
  readonly seed: number;
  readonly status: string;
  readonly verified: number;
  readonly feasible: number;
  readonly cost: number;
  readonly over_budget: number | null;
}

/** The runs that agree with each field that is set: those with the fewest violations first, and then the cheapest. */
export function matchingRuns(
  db: Store,
  sweeps: readonly string[],
  { run, seed }: { run?: number; seed?: number },
): MatchedRun[] {
  return selectRows(
    db,
    `SELECT run_id, sweep, config, instance, instance_sha256, instance_content_hash, seed,
      status, verified, feasible, cost, over_budget
    FROM runs WHERE ${IN_SWEEPS} AND run_id = coalesce(:run, run_id) AND seed = coalesce(:seed, seed)
    ORDER BY violations, cost, run_id`,
    sweeps,
    { run: run ?? null, seed: seed ?? null },
  );
}
