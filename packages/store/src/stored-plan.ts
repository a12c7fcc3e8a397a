import type { ParamValues } from "@ihtc/formats";
import type { Store } from "./open.ts";
import { prepared } from "./prepared.ts";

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

const CONFIGS = `SELECT id, name, family, given_params AS givenParams, params, command, program, rounded,
    time_limit AS timeLimit, move_limit AS moves, threads,
    EXISTS (SELECT 1 FROM run WHERE config_id = config.id AND status = 'done') AS hasResults
  FROM config WHERE sweep_id = ?`;

const JSON_COLUMNS = ["givenParams", "params", "command", "program"] as const;

type ConfigRow = Omit<StoredConfig, (typeof JSON_COLUMNS)[number] | "rounded" | "hasResults"> &
  Record<(typeof JSON_COLUMNS)[number], string | null> &
  Record<"rounded" | "hasResults", number>;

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
  const row = prepared(db, `${CONFIGS} AND name = ?`).get(sweepId, name) as ConfigRow | undefined;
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

function toConfig(row: ConfigRow): StoredConfig {
  const [givenParams, params, command, program] = JSON_COLUMNS.map((column) =>
    JSON.parse(row[column] ?? "null"),
  );
  const flags = { rounded: Boolean(row.rounded), hasResults: Boolean(row.hasResults) };
  return { ...row, givenParams, params, command, program, ...flags };
}
