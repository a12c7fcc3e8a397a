import { existsSync } from "node:fs";
import { cached, InputError } from "@ihtc/basics";
import { readStore } from "./open.ts";
import { insertRow, type Store, selectOne, selectValue, upsertRow } from "./sql.ts";

/** A cost that somebody reports, with no solution to check it against. */
export interface ImportedRun {
  readonly instance: string;
  readonly config: string;
  /** Any whole number that tells this run from the others of its config and instance. */
  readonly seed: number;
  readonly feasible: boolean;
  /** Null if none is known, as for most infeasible runs. */
  readonly cost: number | null;
  readonly violations?: number | null;
  /** The published record of the instance, from which `runs.gap` follows. */
  readonly record?: number | null;
}

type Outcome = { feasible: boolean | number; cost: number | null };

export interface ImportRequest {
  readonly sweep: string;
  /** The file that the runs come from. */
  readonly source: string;
  readonly runs: readonly ImportedRun[];
}

/**
 * Stores unverified costs as a sweep, all or nothing. More may be imported under the same name later:
 * a run that is there already is skipped if it agrees, and refused if it does not.
 */
export function importRuns(db: Store, request: ImportRequest): { added: number; unchanged: number } {
  const added = db.transaction(() => addRuns(db, request)).immediate();
  return { added, unchanged: request.runs.length - added };
}

/** Refuses what `importRuns` would refuse, and neither changes nor makes the database. */
export function previewImport(path: string, request: ImportRequest): { unchanged: number } {
  const added = existsSync(path) ? readStore(path, (db) => newRuns(db, request)) : request.runs;
  return { unchanged: request.runs.length - added.length };
}

function newRuns(db: Store, { sweep, source, runs }: ImportRequest): ImportedRun[] {
  if (selectValue(db, "SELECT 1 FROM sweep WHERE name = ? AND NOT imported", sweep)) {
    throw new InputError(`The sweep "${sweep}" holds verified runs. Import under another name`);
  }
  const sql = `SELECT feasible, cost FROM sweep
    JOIN config ON config.sweep_id = sweep.id
    JOIN instance ON instance.sweep_id = sweep.id
    JOIN run ON config_id = config.id AND instance_id = instance.id
    JOIN result ON run_id = run.id
    WHERE sweep.name = ? AND config.name = ? AND instance.name = ? AND seed = ?`;
  return runs.filter((run) => {
    const stored = selectOne<Outcome>(db, sql, sweep, run.config, run.instance, run.seed);
    if (stored && (stored.cost !== run.cost || Boolean(stored.feasible) !== run.feasible)) {
      throw new InputError(
        `${source}: ${run.config} on ${run.instance}, seed ${run.seed}, is ${describe(run)}, ` +
          `but the sweep "${sweep}" has it as ${describe(stored)}. Import under another name`,
      );
    }
    return !stored;
  });
}

function addRuns(db: Store, request: ImportRequest): number {
  const runs = newRuns(db, request);
  const findOrAdd = (table: string, row: Record<string, unknown>) => upsertRow(db, table, row, ["name"]);
  const sweep_id = findOrAdd("sweep", { name: request.sweep, imported: true, source: request.source });
  const configId = cached((name: string) => findOrAdd("config", { sweep_id, name, family: name }));
  const instanceId = cached((name: string, record: ImportedRun["record"]) =>
    findOrAdd("instance", { sweep_id, name, record }),
  );
  for (const { config, instance, record, seed, feasible, cost, violations } of runs) {
    const [config_id, instance_id] = [configId(config), instanceId(instance, record)];
    const run_id = insertRow(db, "run", { config_id, instance_id, seed, status: "done" });
    insertRow(db, "result", { run_id, feasible, cost, violations });
  }
  return runs.length;
}

function describe({ feasible, cost }: Outcome): string {
  if (feasible) return String(cost);
  return cost === null ? "infeasible" : `infeasible at ${cost}`;
}
