import type { Cell, Table } from "@ihtc/files/print";
import type { Store } from "@ihtc/store";
import { IN_SWEEPS } from "@ihtc/store";
import { describeViews } from "./run-sql.ts";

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

function selectTable(db: Store, sql: string, sweeps: readonly string[]): Table {
  const statement = db.prepare<[object], Cell[]>(sql).raw();
  const rows = statement.all({ sweeps: JSON.stringify(sweeps) });
  return { columns: statement.columns().map(({ name }) => name), rows };
}

/** The weighted components of the feasible runs, averaged over seeds and then over instances. */
export function costTable(db: Store, sweeps: readonly string[]): Table {
  const names = [...COST_COMPONENTS, "total"];
  const table = selectTable(
    db,
    `SELECT sweep, config, ${names.map((name) => `avg(${name}) AS ${name}`).join(", ")}
    FROM (
      SELECT sweep, config, ${COST_COMPONENTS.map((name) => `avg(cost_${name}) AS ${name}`).join(", ")},
        avg(cost) AS total
      FROM runs WHERE ${IN_SWEEPS} AND feasible AND verified GROUP BY sweep, config, instance
    ) JOIN configs USING (sweep, config)
    GROUP BY config_id ORDER BY config_id`,
    sweeps,
  );
  return { ...table, digits: Object.fromEntries(names.map((name) => [name, 1])) };
}

export function failureTable(db: Store, sweeps: readonly string[]): Table {
  return selectTable(
    db,
    `SELECT run_id, sweep, config, instance, seed, iif(status = 'failed', ending, 'infeasible') AS outcome,
      violations, attempts, worker, trim(error, char(9, 10, 13, 32)) AS error
    FROM runs WHERE ${IN_SWEEPS} AND (status = 'failed' OR NOT feasible)
    ORDER BY status <> 'failed', sweep, config, instance, seed`,
    sweeps,
  );
}

export function sweepTable(db: Store, sweeps: readonly string[]): Table {
  return selectTable(
    db,
    `SELECT sweep, iif(imported, 'imported', 'run') AS origin, configs, instances, runs, done, failed,
      substr(created_at, 1, 10) AS created, solver_build
    FROM sweeps JOIN (
      SELECT sweep, count(DISTINCT config) AS configs, count(DISTINCT instance) AS instances, count(*) AS runs,
        sum(status = 'done') AS done, sum(status = 'failed') AS failed
      FROM runs WHERE ${IN_SWEEPS} GROUP BY sweep
    ) USING (sweep) ORDER BY sweep_id`,
    sweeps,
  );
}

export function viewTable(db: Store): Table {
  return {
    columns: ["view", "columns"],
    rows: [...describeViews(db)].map(([view, of]) => [view, of.join(", ")]),
  };
}
