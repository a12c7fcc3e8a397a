import { gzipSync } from "node:zlib";
import { findRecord } from "@ihtc/model";
import type { Store } from "./open.ts";
import { prepared } from "./prepared.ts";
import type { ConfigSettings, StoredInstance, StoredRun, StoredSweep } from "./stored-plan.ts";

interface SweepRow extends Pick<StoredSweep, "source" | "spec" | "solverBuild"> {
  readonly name: string;
  /** The process that runs it. */
  readonly coordinator: string;
}

/** Adds a sweep or brings it up to date, and returns its id. */
export function saveSweep(db: Store, sweep: SweepRow): number {
  const upsert = db.prepare(
    `INSERT INTO sweep (name, imported, source, spec, solver_build, coordinator)
     VALUES (:name, 0, :source, :spec, :solverBuild, :coordinator)
     ON CONFLICT DO UPDATE
     SET source = :source, spec = :spec, solver_build = :solverBuild, coordinator = :coordinator
     RETURNING id`,
  );
  return upsert.pluck().get(sweep) as number;
}

/** Adds an instance with its file, or brings its published costs up to date. Returns its id. */
export function saveInstance(
  db: Store,
  sweepId: number,
  instance: StoredInstance & { readonly bytes: Uint8Array },
): number {
  const { sha256, bytes, contentHash } = instance;
  if (!db.prepare("SELECT 1 FROM instance_file WHERE sha256 = ?").get(sha256)) {
    db.prepare("INSERT INTO instance_file (sha256, gzip) VALUES (?, ?)").run(sha256, gzipSync(bytes));
  }
  const { record = null, competitionBest = null } = findRecord(contentHash) ?? {};
  const upsert = db.prepare(
    `INSERT INTO instance (sweep_id, name, sha256, content_hash, patients, days, record, competition_best)
     VALUES (:sweepId, :name, :sha256, :contentHash, :patients, :days, :record, :competitionBest)
     ON CONFLICT DO UPDATE SET record = :record, competition_best = :competitionBest
     RETURNING id`,
  );
  return upsert.pluck().get({ ...instance, sweepId, record, competitionBest }) as number;
}

/** Adds a config, or writes over the stored one with this `id`. Returns its id. */
export function saveConfig(
  db: Store,
  sweepId: number,
  config: ConfigSettings & { readonly id?: number; readonly rounded?: boolean },
): number {
  const upsert = prepared(
    db,
    `INSERT INTO config
       (id, sweep_id, name, family, given_params, params, command, program, time_limit, move_limit, threads)
     VALUES (:id, :sweepId, :name, :family, :givenParams, :params, :command, :program, :timeLimit, :moves, :threads)
     ON CONFLICT (id) DO UPDATE SET name = :name, given_params = :givenParams, params = :params,
       command = :command, program = :program, rounded = :rounded
     RETURNING id`,
  );
  return upsert.pluck().get({
    ...config,
    id: config.id ?? null,
    sweepId,
    givenParams: JSON.stringify(config.givenParams),
    params: JSON.stringify(config.params),
    command: config.command && JSON.stringify(config.command),
    program: config.program && JSON.stringify(config.program),
    rounded: Number(config.rounded ?? false),
  }) as number;
}

/** Adds those runs of configs × instances × seeds that are not there yet. */
export function saveRuns(
  db: Store,
  configIds: readonly number[],
  instanceIds: readonly number[],
  seeds: readonly number[],
): void {
  const add = db.prepare("INSERT OR IGNORE INTO run (config_id, instance_id, seed) VALUES (?, ?, ?)");
  for (const configId of configIds) {
    for (const instanceId of instanceIds) {
      for (const seed of seeds) add.run(configId, instanceId, seed);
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
  const upsert = prepared(
    db,
    `INSERT INTO run (config_id, instance_id, seed)
     SELECT config.id, instance.id, ? FROM config JOIN instance USING (sweep_id)
     WHERE config.id = ? AND instance.name = ?
     ON CONFLICT DO UPDATE SET seed = seed RETURNING id, status`,
  );
  return upsert.get(seed, configId, instance) as StoredRun;
}

/** Puts failed runs back among the waiting, with all their retries. */
export function reopenRuns(db: Store, runIds: readonly number[]): void {
  const reopen = db.prepare("UPDATE run SET status = 'pending', forgiven = attempts WHERE id = ?");
  for (const id of runIds) reopen.run(id);
}

export function deleteUnusedInstances(db: Store, sweepId: number): void {
  const sql = "DELETE FROM instance WHERE sweep_id = ? AND id NOT IN (SELECT instance_id FROM run)";
  db.prepare(sql).run(sweepId);
}
