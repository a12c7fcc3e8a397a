// What it takes to check a database that somebody else has made.

import { COST_COLUMNS, type RunResult } from "./results.ts";
import { ourSchema, schemaOf } from "./schema.ts";
import { type Store, selectAll, selectColumn } from "./sql.ts";

/** Faults of the file as a whole. If there is one, no query on it can be trusted. */
export function structuralFaults(db: Store): string[] {
  const found = schemaOf(db);
  // A view could show other costs than the tables hold.
  const changed = [...ourSchema()].filter(([name, { type, sql }]) => {
    const other = found.get(name);
    return other?.type !== type || (type === "view" && other.sql !== sql);
  });
  if (changed.length > 0)
    return changed.map(([name, { type }]) => `The ${type} ${name} is missing or was changed`);
  const damage = selectColumn<string>(db, "PRAGMA integrity_check(5)").filter((line) => line !== "ok");
  const orphans = `SELECT DISTINCT 'Rows of ' || "table" || ' refer to a deleted ' || parent FROM pragma_foreign_key_check`;
  return [...damage.map((line) => `The database is damaged: ${line}`), ...selectColumn<string>(db, orphans)];
}

/** A run that claims a solution, with its stored scores. */
export interface ScoredRun extends Pick<RunResult["validation"], "cost" | "violations"> {
  readonly run_id: number;
  readonly sweep: string;
  readonly config: string;
  readonly instance: string;
  readonly instance_sha256: string;
  readonly seed: number;
  readonly feasible: number;
  /** The weighted components. */
  readonly [column: `cost_${string}`]: number;
}

/** Row by row, with all runs of one instance file together. */
export function scoredRuns(db: Store): Iterable<ScoredRun> {
  const sql = `SELECT run_id, sweep, config, instance, instance_sha256, seed, feasible, cost, violations, ${COST_COLUMNS}
    FROM runs JOIN sweeps USING (sweep) WHERE NOT imported AND (status = 'done' OR cost NOT NULL)
    ORDER BY instance_sha256, run_id`;
  return db.prepare<[], ScoredRun>(sql).iterate();
}

type RunCounts = Record<"runs" | "imported" | "failed" | "unfinished", number>;

export function countAllRuns(db: Store): RunCounts {
  const sql = `SELECT count(*) AS runs, total(status = 'done' AND NOT verified) AS imported,
    total(status = 'failed') AS failed, total(status IN ('pending', 'running')) AS unfinished FROM runs`;
  return selectAll<RunCounts>(db, sql)[0];
}

/** The ids of some runs with a solution, drawn at random. */
export function sampleRuns(db: Store, count: number, withCommands: boolean): number[] {
  const sql = `SELECT run_id FROM runs JOIN configs USING (sweep, config)
    WHERE verified AND (:withCommands OR command IS NULL) ORDER BY random() LIMIT :count`;
  return selectColumn<number>(db, sql, { count, withCommands }).sort((a, b) => a - b);
}

type Cells = (string | number | null)[];

/** Some columns of a view, row by row, in the order of the first. */
export function rowsOfView(db: Store, view: "runs" | "configs", columns: readonly string[]): Iterable<Cells> {
  return db.prepare<[], Cells>(`SELECT ${columns} FROM ${view} ORDER BY 1`).raw().iterate();
}
