import { existsSync } from "node:fs";
import { InputError } from "@ihtc/basics";
import { readStore, type Store } from "./open.ts";
import { explainStoreError } from "./store-errors.ts";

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
  try {
    const added = db.transaction(() => addRuns(db, request)).immediate();
    return { added, unchanged: request.runs.length - added };
  } catch (error) {
    throw explainStoreError(error, db.name);
  }
}

/** Refuses what `importRuns` would refuse, and neither changes nor makes the database. */
export function previewImport(path: string, request: ImportRequest): { unchanged: number } {
  const added = existsSync(path) ? readStore(path, (db) => newRuns(db, request)) : request.runs;
  return { unchanged: request.runs.length - added.length };
}

function newRuns(db: Store, { sweep, source, runs }: ImportRequest): ImportedRun[] {
  if (db.prepare("SELECT 1 FROM sweep WHERE name = ? AND NOT imported").get(sweep)) {
    throw new InputError(`The sweep "${sweep}" holds verified runs. Import under another name`);
  }
  const findResult = db.prepare<unknown[], { feasible: number; cost: number | null }>(
    `SELECT feasible, cost FROM sweep
    JOIN config ON config.sweep_id = sweep.id
    JOIN instance ON instance.sweep_id = sweep.id
    JOIN run ON config_id = config.id AND instance_id = instance.id
    JOIN result ON run_id = run.id
    WHERE sweep.name = ? AND config.name = ? AND instance.name = ? AND seed = ?`,
  );
  return runs.filter((run) => {
    const stored = findResult.get(sweep, run.config, run.instance, run.seed);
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
  const id = (sql: string) => db.prepare<unknown[], number>(`${sql} RETURNING id`).pluck();
  const sweepId = id(
    "INSERT INTO sweep (name, imported, source) VALUES (?, 1, ?) ON CONFLICT DO UPDATE SET name = name",
  ).get(request.sweep, request.source);
  const addConfig = id(
    "INSERT INTO config (sweep_id, name, family) VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET name = name",
  );
  const addInstance = id(
    "INSERT INTO instance (sweep_id, name, record) VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET name = name",
  );
  const addRun = id("INSERT INTO run (config_id, instance_id, seed, status) VALUES (?, ?, ?, 'done')");
  const addResult = db.prepare("INSERT INTO result (run_id, feasible, cost, violations) VALUES (?, ?, ?, ?)");
  for (const run of runs) {
    const configId = addConfig.get(sweepId, run.config, run.config);
    const runId = addRun.get(configId, addInstance.get(sweepId, run.instance, run.record ?? null), run.seed);
    addResult.run(runId, Number(run.feasible), run.cost, run.violations ?? null);
  }
  return runs.length;
}

function describe({ feasible, cost }: { feasible: boolean | number; cost: number | null }): string {
  if (feasible) return String(cost);
  return cost === null ? "infeasible" : `infeasible at ${cost}`;
}
