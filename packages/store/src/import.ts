import { InputError } from "@ihtc/files";
import type { Store } from "./open.ts";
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

function addRuns(db: Store, { sweep, source, runs }: ImportRequest): number {
  const id = (sql: string) => db.prepare<unknown[], number>(`${sql} RETURNING id`).pluck();
  const sweepId = id(`INSERT INTO sweep (name, imported, source) VALUES (?, 1, ?)
    ON CONFLICT DO UPDATE SET name = name WHERE imported`).get(sweep, source);
  if (sweepId === undefined) {
    throw new InputError(`The sweep "${sweep}" holds verified runs. Import under another name`);
  }
  const addConfig = id(
    "INSERT INTO config (sweep_id, name, family) VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET name = name",
  );
  const addInstance = id(
    "INSERT INTO instance (sweep_id, name, record) VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET name = name",
  );
  const addRun = id("INSERT INTO run (config_id, instance_id, seed, status) VALUES (?, ?, ?, 'done')");
  const addResult = db.prepare("INSERT INTO result (run_id, feasible, cost, violations) VALUES (?, ?, ?, ?)");
  const findResult = db.prepare<unknown[], { feasible: number; cost: number | null }>(
    "SELECT feasible, cost FROM run JOIN result ON run_id = id WHERE config_id = ? AND instance_id = ? AND seed = ?",
  );

  let added = 0;
  for (const run of runs) {
    const configId = addConfig.get(sweepId, run.config, run.config);
    const key = [configId, addInstance.get(sweepId, run.instance, run.record ?? null), run.seed];
    const stored = findResult.get(key);
    if (!stored) {
      addResult.run(addRun.get(key), Number(run.feasible), run.cost, run.violations ?? null);
      added++;
    } else if (stored.cost !== run.cost || Boolean(stored.feasible) !== run.feasible) {
      throw new InputError(
        `${source}: ${run.config} on ${run.instance}, seed ${run.seed}, is ${describe(run)}, ` +
          `but the sweep "${sweep}" has it as ${describe(stored)}. Import under another name`,
      );
    }
  }
  return added;
}

function describe({ feasible, cost }: { feasible: boolean | number; cost: number | null }): string {
  if (feasible) return String(cost);
  return cost === null ? "infeasible" : `infeasible at ${cost}`;
}
