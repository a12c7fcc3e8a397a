import type { ParamValues } from "@ihtc/formats";
import { type Store, selectAll, selectOne } from "./sql.ts";

export interface StoredSweep {
  readonly id: number;
  readonly name: string;
  readonly imported: 0 | 1;
  readonly kind: "sweep" | "tuning";
  readonly source: string;
  readonly spec: string;
  readonly solverBuild: string;
  /** 0 if an earlier release began it. */
  readonly setsThreadVariables: 0 | 1;
}

export interface StoredInstance {
  readonly name: string;
  readonly sha256: string;
  readonly contentHash: string;
  /** Keys of the file that ihtc ignores, and the hash of their values. */
  readonly ignoredKeys: readonly string[];
  readonly ignoredHash: string | null;
  readonly patients: number;
  readonly days: number;
}

/** What the database keeps of a config. */
export interface ConfigSettings {
  /** Such as `hot[ward.startTemperature=0.1]`. */
  readonly name: string;
  /** The name in the sweep file, which the points of a grid share. */
  readonly family: string;
  /** What the solver is given. A command gets each value as it was written, so 1.0 is text here. */
  readonly givenParams: ParamValues;
  /** For analysis: with numbers as numbers, and with our solver's defaults. */
  readonly params: ParamValues;
  /** Null for our own solver. */
  readonly command: readonly string[] | null;
  /** The hashes of a command's files, by their paths. Null for our solver, and where they were not recorded. */
  readonly program: Readonly<Record<string, string>> | null;
  /** Exactly one of `timeLimit` and `moves` is set. */
  readonly timeLimit: number | null;
  readonly moves: number | null;
  readonly threads: number;
  /** Seconds after which a run is killed. Null where it was not recorded. */
  readonly deadline: number | null;
  /** Variables for a command. Null if there are none. */
  readonly env: Readonly<Record<string, string>> | null;
  /** The most that a run may use. Like the deadline, it may change while a sweep goes on. */
  readonly memoryMb: number | null;
}

export interface StoredConfig extends ConfigSettings {
  readonly id: number;
  readonly hasResults: boolean;
  /** Whether a run is done or has failed. */
  readonly hasEndedRuns: boolean;
  /** The hash that names its stored code. */
  readonly code: string | null;
  /** The build of our solver that made its results, if that is not the build of its sweep. */
  readonly solverBuild: string | null;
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
    time_limit AS timeLimit, move_limit AS moves, threads, deadline, code, solver_build AS solverBuild,
    EXISTS (SELECT 1 FROM run WHERE config_id = config.id AND status IN ('done', 'failed')) AS hasEndedRuns,
    env, memory_mb AS memoryMb,
    EXISTS (SELECT 1 FROM run WHERE config_id = config.id AND status = 'done') AS hasResults
  FROM config WHERE sweep_id = ?`;

const JSON_COLUMNS = ["givenParams", "params", "command", "program", "env"] as const;

type JsonColumn = (typeof JSON_COLUMNS)[number];
type ConfigColumns = Omit<StoredConfig, JsonColumn> & Record<JsonColumn, string | null>;

export function storedSweep(db: Store, name: string): StoredSweep | undefined {
  const sql = `SELECT id, name, imported, source, spec, solver_build AS solverBuild,
    sets_thread_variables AS setsThreadVariables, iif(id IN (SELECT sweep_id FROM tuning), 'tuning', 'sweep') AS kind
    FROM sweep WHERE name = ?`;
  return selectOne(db, sql, name);
}

export function storedInstances(db: Store, sweepId: number): StoredInstance[] {
  const sql = `SELECT name, sha256, content_hash AS contentHash, ignored_keys, ignored_hash AS ignoredHash, patients, days
    FROM instance WHERE sweep_id = ?`;
  const rows = selectAll<StoredInstance & { ignored_keys: string | null }>(db, sql, sweepId);
  return rows.map(({ ignored_keys, ...row }) => ({ ...row, ignoredKeys: JSON.parse(ignored_keys ?? "[]") }));
}

export function storedConfigs(db: Store, sweepId: number): StoredConfig[] {
  return selectAll<ConfigColumns>(db, `${CONFIGS} ORDER BY id`, sweepId).map(toConfig);
}

export function storedConfig(db: Store, sweepId: number, name: string): StoredConfig | undefined {
  const row = selectOne<ConfigColumns>(db, `${CONFIGS} AND name = ?`, sweepId, name);
  return row && toConfig(row);
}

export function storedRuns(db: Store, sweepId: number): Iterable<StoredRun> {
  const sql = `SELECT run.id, config.name AS config, instance.name AS instance, seed, status
    FROM config JOIN run ON config_id = config.id JOIN instance ON instance.id = instance_id WHERE config.sweep_id = ?`;
  return db.prepare<[number], StoredRun>(sql).iterate(sweepId);
}

function toConfig(row: ConfigColumns): StoredConfig {
  const parsed = Object.fromEntries(
    JSON_COLUMNS.map((column) => [column, JSON.parse(row[column] ?? "null")]),
  );
  return {
    ...row,
    ...(parsed as Pick<StoredConfig, JsonColumn>),
    rounded: Boolean(row.rounded),
    hasResults: Boolean(row.hasResults),
    hasEndedRuns: Boolean(row.hasEndedRuns),
  };
}
