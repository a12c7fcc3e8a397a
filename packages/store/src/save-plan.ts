import { gzipSync } from "node:zlib";
import { findRecord } from "@ihtc/model";
import { execute, insertRow, isIn, type Store, selectOne, selectValue, updateRow, upsertRow } from "./sql.ts";
import type { ConfigSettings, StoredConfig, StoredInstance, StoredRun, StoredSweep } from "./stored-plan.ts";

interface SweepRow extends Pick<StoredSweep, "source" | "spec" | "solverBuild"> {
  readonly name: string;
  /** The process that runs it. */
  readonly coordinator: string;
}

/** Adds a sweep or brings it up to date, and returns its id. */
export function saveSweep(db: Store, { name, source, spec, solverBuild, coordinator }: SweepRow): number {
  const row = { name, imported: false, source, spec, solver_build: solverBuild, coordinator };
  return upsertRow(db, "sweep", row, Object.keys(row));
}

/** Adds an instance with its file, or brings its published costs up to date. Returns its id. */
export function saveInstance(
  db: Store,
  sweepId: number,
  instance: StoredInstance & { bytes: Uint8Array },
): number {
  const { name, sha256, bytes, contentHash, patients, days } = instance;
  if (!selectValue(db, "SELECT 1 FROM instance_file WHERE sha256 = ?", sha256)) {
    insertRow(db, "instance_file", { sha256, gzip: gzipSync(bytes) });
  }
  const { record, competitionBest } = findRecord(contentHash) ?? {};
  const costs = { record, competition_best: competitionBest };
  const row = { sweep_id: sweepId, name, sha256, content_hash: contentHash, patients, days, ...costs };
  return upsertRow(db, "instance", row, Object.keys(costs));
}

/** Adds a config, or writes over the stored one with this `id`. Returns its id. */
export function saveConfig(
  db: Store,
  sweepId: number,
  config: ConfigSettings & Partial<StoredConfig>,
): number {
  const { id, name, family, givenParams, params, command, program, timeLimit, moves, threads } = config;
  const row = {
    ...{ sweep_id: sweepId, name, family, given_params: givenParams, params, command, program },
    ...{ time_limit: timeLimit, move_limit: moves, threads, rounded: config.rounded ?? false },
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
      for (const seed of seeds) execute(db, sql, configId, instanceId, seed);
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
  execute(db, `UPDATE run SET status = 'pending', forgiven = attempts WHERE ${isIn("id", "runIds")}`, {
    runIds,
  });
}

export function deleteUnusedInstances(db: Store, sweepId: number): void {
  const sql = "DELETE FROM instance WHERE sweep_id = ? AND id NOT IN (SELECT instance_id FROM run)";
  execute(db, sql, sweepId);
}
