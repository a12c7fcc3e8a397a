import { findRecord } from "@ihtc/model";
import { type CodeSource, saveCode, saveFile } from "./code.ts";
import { THIS_PROCESS } from "./lock.ts";
import { executeSql, insertRow, isIn, type Store, selectOne, updateRow, upsertRow } from "./sql.ts";
import type { ConfigSettings, StoredConfig, StoredInstance, StoredRun, StoredSweep } from "./stored-plan.ts";

interface SweepRow extends Pick<StoredSweep, "source" | "spec" | "solverBuild" | "kind"> {
  readonly name: string;
  /** The sweep file as it was written. */
  readonly text: string;
}

/** Adds a sweep or brings it up to date, and returns its id. */
export function saveSweep(db: Store, { name, kind, source, spec, text, solverBuild }: SweepRow): number {
  const file = { source, spec, file_text: text };
  const row = { name, imported: false, ...file, solver_build: solverBuild, coordinator: THIS_PROCESS };
  const id = upsertRow(db, "sweep", row, Object.keys(row));
  if (kind === "tuning") executeSql(db, "INSERT OR IGNORE INTO tuning (sweep_id) VALUES (?)", id);
  return id;
}

/** Adds an instance with its file, or brings its published costs up to date. Returns its id. */
export function saveInstance(
  db: Store,
  sweepId: number,
  instance: StoredInstance & { bytes: Uint8Array },
): number {
  const { name, sha256, contentHash, ignoredKeys, ignoredHash, patients, days } = instance;
  saveFile(db, "instance_file", instance);
  const { record, competitionBest } = findRecord(contentHash) ?? {};
  const costs = { record, competition_best: competitionBest };
  const identity = { content_hash: contentHash, ignored_keys: ignoredKeys, ignored_hash: ignoredHash };
  const row = { sweep_id: sweepId, name, sha256, patients, days, ...identity, ...costs };
  return upsertRow(db, "instance", row, Object.keys(costs));
}

/** Adds a config, or writes over the stored one with this `id`, which keeps its code unless `source` is given. Returns its id. */
export function saveConfig(
  db: Store,
  sweepId: number,
  config: ConfigSettings & Partial<StoredConfig>,
  source?: CodeSource,
): number {
  const { id, name, family, givenParams, params, command, program, timeLimit, moves, threads } = config;
  const row = {
    ...{ sweep_id: sweepId, name, family, given_params: givenParams, params, command, program },
    ...{ time_limit: timeLimit, move_limit: moves, threads, rounded: config.rounded ?? false },
    ...{ deadline: config.deadline, solver_build: config.solverBuild },
    ...(source && { code: program && saveCode(db, program, source) }),
    ...{ env: config.env, memory_mb: config.memoryMb },
  };
  if (id === undefined) return insertRow(db, "config", row);
  updateRow(db, "config", id, row);
  return id;
}

/** Adds those runs of configs × instances × seeds that are not there yet. */
export function saveRuns(
  db: Store,
  configIds: readonly number[],
  instanceIds: readonly number[],
  seeds: readonly number[],
): void {
  const sql = "INSERT OR IGNORE INTO run (config_id, instance_id, seed) VALUES (?, ?, ?)";
  for (const configId of configIds) {
    for (const instanceId of instanceIds) {
      for (const seed of seeds) executeSql(db, sql, configId, instanceId, seed);
    }
  }
}

/** Adds one run, on an instance that the config's sweep has, or finds it. */
export function saveRun(
  db: Store,
  configId: number,
  instance: string,
  seed: number,
): Pick<StoredRun, "id" | "status"> {
  const sql = `INSERT INTO run (config_id, instance_id, seed)
     SELECT config.id, instance.id, ? FROM config JOIN instance USING (sweep_id)
     WHERE config.id = ? AND instance.name = ?
     ON CONFLICT DO UPDATE SET seed = seed RETURNING id, status`;
  return selectOne(db, sql, seed, configId, instance) as StoredRun;
}

/** Makes failed runs pending again, with all their retries. */
export function reopenRuns(db: Store, runIds: readonly number[]): void {
  const sql = `UPDATE run SET status = 'pending', forgiven = attempts WHERE ${isIn("id", "runIds")}`;
  executeSql(db, sql, { runIds });
}

export function deleteUnusedInstances(db: Store, sweepId: number): void {
  const sql = "DELETE FROM instance WHERE sweep_id = ? AND id NOT IN (SELECT instance_id FROM run)";
  executeSql(db, sql, sweepId);
}
