import type { ParamValues } from "@ihtc/files";
import type { Store } from "./open.ts";

export interface StoredSweep {
  readonly id: number;
  readonly imported: 0 | 1;
  readonly source: string;
  readonly spec: string;
  readonly solverBuild: string;
}

export interface StoredInstance {
  readonly name: string;
  readonly sha256: string;
  readonly contentHash: string;
  readonly patients: number;
  readonly days: number;
}

/** What the database keeps of a config. */
export interface ConfigSettings {
  readonly name: string;
  readonly family: string;
  readonly givenParams: ParamValues;
  readonly params: ParamValues;
  readonly command: readonly string[] | null;
  /** The hashes of a command's files. Null for our solver, and where they were not recorded. */
  readonly program: Readonly<Record<string, string>> | null;
  readonly timeLimit: number | null;
  readonly moves: number | null;
  readonly threads: number;
}

export interface StoredConfig extends ConfigSettings {
  readonly id: number;
  readonly hasResults: boolean;
  /** Whether its command got numbers as JavaScript prints them, whatever the sweep file said. */
  readonly rounded: boolean;
}

export interface StoredRun {
  readonly id: number;
  readonly config: string;
  readonly instance: string;
  readonly seed: number;
  readonly status: "pending" | "running" | "done" | "failed";
}

const CONFIGS = `SELECT json_object('id', id, 'name', name, 'family', family,
    'givenParams', json(given_params), 'params', json(params), 'command', json(command), 'program', json(program),
    'rounded', json(iif(rounded, 'true', 'false')),
    'hasResults', json(iif(EXISTS (SELECT 1 FROM run WHERE config_id = config.id AND status = 'done'), 'true', 'false'))
  ) AS json, time_limit AS timeLimit, move_limit AS moves, threads
  FROM config WHERE sweep_id = ?`;

type ConfigRow = Pick<ConfigSettings, "timeLimit" | "moves" | "threads"> & { readonly json: string };

export function storedSweep(db: Store, name: string): StoredSweep | undefined {
  const sql = "SELECT id, imported, source, spec, solver_build AS solverBuild FROM sweep WHERE name = ?";
  return db.prepare<[string], StoredSweep>(sql).get(name);
}

export function storedInstances(db: Store, sweepId: number): StoredInstance[] {
  const sql =
    "SELECT name, sha256, content_hash AS contentHash, patients, days FROM instance WHERE sweep_id = ?";
  return db.prepare<[number], StoredInstance>(sql).all(sweepId);
}

export function storedConfigs(db: Store, sweepId: number): StoredConfig[] {
  return db.prepare<[number], ConfigRow>(`${CONFIGS} ORDER BY id`).all(sweepId).map(toConfig);
}

export function storedConfig(db: Store, sweepId: number, name: string): StoredConfig | undefined {
  const row = db.prepare<[number, string], ConfigRow>(`${CONFIGS} AND name = ?`).get(sweepId, name);
  return row && toConfig(row);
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

function toConfig({ json, ...budget }: ConfigRow): StoredConfig {
  return { ...JSON.parse(json), ...budget };
}
