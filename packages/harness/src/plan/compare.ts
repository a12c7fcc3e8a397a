import { InputError } from "@ihtc/files";
import { solverBuild } from "@ihtc/solver";
import type { Store } from "@ihtc/store";
import type { Config, Params, Sweep, SweepInstance } from "./sweep.ts";

export interface StoredRun {
  readonly id: number;
  readonly config: string;
  readonly instance: string;
  readonly seed: number;
  readonly status: "pending" | "running" | "done" | "failed";
}

/** How a sweep file stands to what the database holds under its name. */
export interface Comparison {
  readonly done: number;
  /** The ids of failed runs. */
  readonly failed: readonly number[];
  /** The ids of unfinished runs that the file has stopped asking for. */
  readonly unwanted: readonly number[];
  /** For each config of the file, its runs with no result yet, stored or not. */
  readonly missing: ReadonlyMap<string, number>;
  /** The build that the sweep's results come from. */
  readonly solverBuild: string;
}

interface StoredSweep {
  readonly id: number;
  readonly imported: number;
  readonly solver_build: string;
}

/**
 * Reads only. Throws if going on would put unlike runs under one name. With `retryFailed`, failed runs
 * count as missing.
 */
export function compareWithStore(db: Store | undefined, sweep: Sweep, retryFailed = false): Comparison {
  const perConfig = sweep.instances.length * sweep.seeds.length;
  const missing = new Map(sweep.configs.map(({ name }) => [name, perConfig]));
  const comparison = { done: 0, failed: [] as number[], unwanted: [] as number[], missing, solverBuild };
  const stored = db?.prepare<[string], StoredSweep>("SELECT * FROM sweep WHERE name = ?").get(sweep.name);
  if (!db || !stored) return comparison;
  if (stored.imported) {
    throw new InputError(`${db.name}: "${sweep.name}" holds imported results. Give the sweep another name`);
  }
  refuseChanges(db, stored.id, sweep);

  const instances = new Set(sweep.instances.map(({ name }) => name));
  const seeds = new Set(sweep.seeds);
  for (const run of storedRuns(db, stored.id)) {
    const left = missing.get(run.config);
    if (left === undefined || !instances.has(run.instance) || !seeds.has(run.seed)) {
      if (run.status === "pending" || run.status === "running") comparison.unwanted.push(run.id);
      continue;
    }
    if (run.status === "done") comparison.done++;
    if (run.status === "failed") comparison.failed.push(run.id);
    if (run.status === "done" || (run.status === "failed" && !retryFailed)) missing.set(run.config, left - 1);
  }

  if (stored.solver_build !== solverBuild && hasSolverResults(db, stored.id)) {
    if (sweep.configs.some(({ name, command }) => !command && missing.get(name))) {
      throw new InputError(
        `The sweep "${sweep.name}" has results of solver build ${stored.solver_build}, but this is build ${solverBuild}. ` +
          "Finish it with the ihtc that began it, or give the sweep another name",
      );
    }
    comparison.solverBuild = stored.solver_build;
  }
  return comparison;
}

export function storedRuns(db: Store, sweepId: number): Iterable<StoredRun> {
  return db
    .prepare<[number], StoredRun>(
      `SELECT run.id, config.name AS config, instance.name AS instance, seed, status
       FROM config JOIN run ON config_id = config.id JOIN instance ON instance.id = instance_id
       WHERE config.sweep_id = ?`,
    )
    .iterate(sweepId);
}

function hasSolverResults(db: Store, sweepId: number): boolean {
  const sql = `SELECT 1 FROM config JOIN run ON config_id = config.id
    WHERE sweep_id = ? AND command IS NULL AND status = 'done'`;
  return db.prepare(sql).get(sweepId) !== undefined;
}

type ConfigRow = Pick<Config, "timeLimit" | "moves" | "threads"> & { params: string; command: string | null };

function refuseChanges(db: Store, sweepId: number, sweep: Sweep): void {
  const findConfig = db.prepare<[number, string], ConfigRow>(
    `SELECT time_limit AS timeLimit, move_limit AS moves, threads, given_params AS params, command
     FROM config WHERE sweep_id = ? AND name = ?`,
  );
  const findInstance = db.prepare<[number, string], SweepInstance>(
    "SELECT sha256, patients, days FROM instance WHERE sweep_id = ? AND name = ?",
  );
  const changes = [
    ...sweep.configs.flatMap((config) => {
      const row = findConfig.get(sweepId, config.name);
      return row ? configChanges(row, config).map((change) => `config "${config.name}": ${change}`) : [];
    }),
    ...sweep.instances.flatMap((instance) => {
      const row = findInstance.get(sweepId, instance.name);
      if (!row || row.sha256 === instance.sha256) return [];
      return `instance "${instance.name}": was ${describe(row)}; ${instance.label} has ${describe(instance)}`;
    }),
  ];
  if (changes.length === 0) return;
  const shown = changes.length > 10 ? [...changes.slice(0, 10), `and ${changes.length - 10} more`] : changes;
  throw new InputError(
    `The sweep "${sweep.name}" has changed since it was stored in ${db.name}:\n  ${shown.join("\n  ")}\n` +
      "Undo the change, or give a new name to what changed or to the sweep",
  );
}

function configChanges(row: ConfigRow, config: Config): string[] {
  const params: Params = JSON.parse(row.params);
  const settings: [string, unknown, unknown][] = [
    ["timeLimit", row.timeLimit, config.timeLimit],
    ["moves", row.moves, config.moves],
    ["threads", row.threads, config.threads],
    ["command", JSON.parse(row.command ?? "null"), config.command],
  ];
  for (const param of Object.keys({ ...params, ...config.givenParams })) {
    settings.push([param, params[param], config.givenParams[param]]);
  }
  const show = (value: unknown): string =>
    value === undefined || value === null ? "not set" : JSON.stringify(value);
  return settings
    .filter(([, before, after]) => show(before) !== show(after))
    .map(([setting, before, after]) => `${setting} was ${show(before)}, and is now ${show(after)}`);
}

function describe({ sha256, patients, days }: SweepInstance): string {
  return `SHA-256 ${sha256.slice(0, 12)} (${patients} patients, ${days} days)`;
}
