import { isIn, type Store, selectAll } from "./sql.ts";
import { IN_SWEEPS } from "./sweeps.ts";
import { OVER_BUDGET, SOLVER_BUILD } from "./views.ts";

export interface ConfigRow {
  readonly config_id: number;
  readonly sweep: string;
  readonly config: string;
  readonly family: string;
  readonly imported: number;
  /** JSON, as given. */
  readonly params: string | null;
  /** JSON, as given. */
  readonly command: string | null;
  /** JSON. */
  readonly env: string | null;
  readonly time_limit: number | null;
  readonly move_limit: number | null;
  readonly threads: number | null;
}

/** Oldest first. */
export function configsOfSweeps(db: Store, sweeps: readonly string[]): ConfigRow[] {
  const sql = `SELECT config_id, sweep, config, family, imported, params, command, env, time_limit, move_limit, threads
    FROM configs JOIN sweeps USING (sweep) WHERE ${IN_SWEEPS} ORDER BY config_id`;
  return selectAll(db, sql, { sweeps });
}

export interface InstanceRow {
  readonly instance_id: number;
  readonly sweep: string;
  readonly instance: string;
  /** Null for an imported instance, which is only a name. */
  readonly content_hash: string | null;
  readonly record: number | null;
  /** Null unless the record is imported. */
  readonly record_source: string | null;
  readonly bound: number | null;
  readonly bound_source: string | null;
  /** JSON: the keys of its file that ihtc ignores. */
  readonly ignored_keys: string | null;
  readonly ignored_hash: string | null;
  /** Whether its sweep has commands, which may read those keys. */
  readonly has_commands: number;
}

/** Those with a file come first. */
export function instancesOfSweeps(db: Store, sweeps: readonly string[]): InstanceRow[] {
  const sql = `SELECT instance_id, sweep, instance, content_hash, record, record_source, bound, bound_source, ignored_keys, ignored_hash,
      sweep IN (SELECT sweep FROM configs WHERE command NOT NULL) AS has_commands
    FROM instances JOIN sweeps USING (sweep)
    WHERE ${IN_SWEEPS} ORDER BY imported, sweep_id`;
  return selectAll(db, sql, { sweeps });
}

type RunRow = [
  id: number,
  configId: number,
  instanceId: number,
  seed: number,
  outcome: "feasible" | "infeasible" | "failed" | "unfinished",
  cost: number | null,
  overBudget: number | null,
  solverBuild: string | null,
  cpu: string | null,
  machineSpeed: number | null,
  seconds: number | null,
  cpuSeconds: number | null,
];

/**
 * Row by row, so that they are never all in memory. The order of the ids is that of the file, and the fastest.
 * With `groupAlike`, the cheapest stands for all runs of a config, instance, outcome and build that kept to their budget.
 */
export function runsOfConfigs(db: Store, configIds: readonly number[], groupAlike = false): Iterable<RunRow> {
  const sql = `SELECT run.id, config_id, instance_id, seed,
      CASE WHEN status = 'failed' THEN 'failed' WHEN status <> 'done' THEN 'unfinished'
        WHEN feasible THEN 'feasible' ELSE 'infeasible' END AS outcome,
      ${groupAlike ? "min(cost)" : "cost"}, ${OVER_BUDGET} AS is_late, iif(status = 'done' AND NOT imported, ${SOLVER_BUILD}, NULL) AS build,
      cpu, machine_speed, seconds, cpu_seconds
    FROM run NOT INDEXED
    CROSS JOIN config ON config.id = config_id
    CROSS JOIN sweep ON sweep.id = config.sweep_id
    LEFT JOIN result ON result.run_id = run.id
    LEFT JOIN attempt ON attempt.id = attempt_id
    LEFT JOIN worker ON worker.id = worker_id
    WHERE ${isIn("config_id", "configIds")}
    ${groupAlike ? "GROUP BY config_id, instance_id, outcome, build, is_late * run.id" : ""}`;
  const statement = db.prepare<[object], RunRow>(sql).raw();
  return statement.iterate({ configIds: JSON.stringify(configIds) });
}

type SweptParam = { config: string; param: string; value: number | string };

/** The values of the parameters that differ between the configs of a sweep. A truth value is "true" or "false". */
export function sweptParams(db: Store, sweep: string): SweptParam[] {
  const type = "json_type(config.params, '$.' || json_quote(param))";
  const sql = `SELECT config, param, iif(${type} IN ('true', 'false'), ${type}, value) AS value
    FROM config_params JOIN sweep ON sweep.name = sweep JOIN config ON sweep_id = sweep.id AND config.name = config
    WHERE ${IN_SWEEPS} AND swept`;
  return selectAll(db, sql, { sweeps: [sweep] });
}
