import { stripVTControlCharacters } from "node:util";
import { COST_COMPONENTS } from "./results.ts";
import type { ListedRun } from "./run-list.ts";
import { isIn, type Store, selectAll } from "./sql.ts";
import { OVER_BUDGET } from "./views.ts";

const IN_RUNS = isIn("run_id", "runIds");

/** By cost component, "total" and "run_id". */
type MeanComponents = Record<string, number>;

/** For each of these runs, the mean weighted costs of all the feasible runs of its config and instance. */
export function meanCostComponents(
  db: Store,
  runIds: readonly number[],
  excludeOverBudget = false,
): MeanComponents[] {
  const means = COST_COMPONENTS.map((name) => `avg(cost_${name}) AS ${name}`);
  const sql = `SELECT given.id AS run_id, ${means}, avg(cost) AS total
    FROM run AS given JOIN run USING (config_id, instance_id)
    JOIN config ON config.id = config_id JOIN result ON result.run_id = run.id
    WHERE ${isIn("given.id", "runIds")} AND feasible AND NOT (:excludeOverBudget AND ${OVER_BUDGET}) GROUP BY given.id`;
  return selectAll(db, sql, { runIds, excludeOverBudget });
}

type BadRun = Pick<ListedRun, "run_id" | "sweep" | "config" | "instance" | "seed" | "attempts" | "worker"> & {
  /** "infeasible", or how the last attempt ended. */
  readonly outcome: string;
  readonly violations: number | null;
  readonly error: string | null;
};

/** Those of the runs that failed, and then those that are infeasible. The errors lose their colour codes. */
export function badRuns(db: Store, runIds: readonly number[], limit = -1): BadRun[] {
  const sql = `SELECT run_id, sweep, config, instance, seed,
      iif(status = 'failed', coalesce(ending, status), 'infeasible') AS outcome,
      violations, attempts, worker, trim(error, char(9, 10, 13, 32)) AS error
    FROM runs WHERE ${IN_RUNS} AND (status = 'failed' OR NOT feasible)
    ORDER BY status <> 'failed', sweep, config, instance, seed LIMIT :limit`;
  const runs = selectAll<BadRun>(db, sql, { runIds, limit });
  return runs.map((run) => ({ ...run, error: run.error && stripVTControlCharacters(run.error) }));
}

type MachineUse = Record<"cpu" | "node", string> & {
  readonly hosts: string[];
  readonly runs: number;
  /** The mean. Null where it was not measured. */
  readonly speed: number | null;
};

/** The processors on which these runs ended, the busiest first. */
export function machinesOfRuns(db: Store, runIds: readonly number[]): MachineUse[] {
  const sql = `SELECT cpu, node, json_group_array(DISTINCT host) AS hosts, count(*) AS runs,
      avg(machine_speed) AS speed
    FROM runs WHERE ${IN_RUNS} AND cpu IS NOT NULL GROUP BY cpu, node ORDER BY runs DESC`;
  const rows = selectAll<MachineUse & { hosts: string }>(db, sql, { runIds });
  return rows.map((row) => ({ ...row, hosts: JSON.parse(row.hosts) }));
}
