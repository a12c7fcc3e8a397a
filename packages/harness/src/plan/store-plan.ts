import { hostname } from "node:os";
import { gzipSync } from "node:zlib";
import { findRecord } from "@ihtc/model";
import type { Store } from "@ihtc/store";
import { type Comparison, compareWithStore } from "./compare.ts";
import type { Sweep } from "./sweep.ts";

export interface Plan extends Comparison {
  readonly sweepId: number;
}

/** Makes the database's unfinished runs match the sweep file, all or nothing. Results are never removed. */
export function storePlan(db: Store, sweep: Sweep, retryFailed: boolean): Plan {
  const store = db.transaction((): Plan => {
    const comparison = compareWithStore(db, sweep, retryFailed);
    const sweepId = storeSweep(db, sweep, comparison.solverBuild);
    const instanceIds = storeInstances(db, sweepId, sweep);
    const addRun = db.prepare("INSERT OR IGNORE INTO run (config_id, instance_id, seed) VALUES (?, ?, ?)");
    for (const configId of storeConfigs(db, sweepId, sweep, comparison)) {
      for (const instanceId of instanceIds) {
        for (const seed of sweep.seeds) addRun.run(configId, instanceId, seed);
      }
    }
    if (retryFailed) {
      const reopen = db.prepare("UPDATE run SET status = 'pending', forgiven = attempts WHERE id = ?");
      for (const id of comparison.failed) reopen.run(id);
    }
    if (comparison.unwanted.length > 0) dropRuns(db, sweepId, comparison.unwanted);
    return { ...comparison, sweepId };
  });
  return store.immediate();
}

function storeSweep(db: Store, { name, source, spec }: Sweep, solverBuild: string): number {
  const upsert = db.prepare(
    `INSERT INTO sweep (name, imported, source, spec, solver_build, coordinator)
     VALUES (:name, 0, :source, :spec, :solverBuild, :coordinator)
     ON CONFLICT DO UPDATE
     SET source = :source, spec = :spec, solver_build = :solverBuild, coordinator = :coordinator
     RETURNING id`,
  );
  const coordinator = `process ${process.pid} on ${hostname()}`;
  return upsert.pluck().get({ name, source, spec, solverBuild, coordinator }) as number;
}

function storeInstances(db: Store, sweepId: number, sweep: Sweep): number[] {
  const findFile = db.prepare("SELECT 1 FROM instance_file WHERE sha256 = ?");
  const addFile = db.prepare("INSERT INTO instance_file (sha256, gzip) VALUES (?, ?)");
  const upsert = db.prepare(
    `INSERT INTO instance (sweep_id, name, sha256, patients, days, record, competition_best)
     VALUES (?, ?, ?, ?, ?, ?, ?)
     ON CONFLICT DO UPDATE SET record = excluded.record, competition_best = excluded.competition_best
     RETURNING id`,
  );
  return sweep.instances.map(({ name, sha256, bytes, patients, days }) => {
    if (!findFile.get(sha256)) addFile.run(sha256, gzipSync(bytes));
    const { record = null, competitionBest = null } = findRecord(sha256) ?? {};
    return upsert.pluck().get(sweepId, name, sha256, patients, days, record, competitionBest) as number;
  });
}

function storeConfigs(db: Store, sweepId: number, sweep: Sweep, { missing }: Comparison): number[] {
  // A sweep with no results may move to another build, whose defaults then replace the stored ones.
  const upsert = db.prepare(
    `INSERT INTO config (sweep_id, name, family, given_params, params, command, time_limit, move_limit, threads)
     VALUES (:sweepId, :name, :family, :givenParams, :params, :command, :timeLimit, :moves, :threads)
     ON CONFLICT DO UPDATE SET params = iif(:missing, :params, params)
     RETURNING id`,
  );
  return sweep.configs.map(
    (config) =>
      upsert.pluck().get({
        ...config,
        sweepId,
        givenParams: JSON.stringify(config.givenParams),
        params: JSON.stringify(config.params),
        command: config.command && JSON.stringify(config.command),
        missing: missing.get(config.name),
      }) as number,
  );
}

function dropRuns(db: Store, sweepId: number, runIds: readonly number[]): void {
  const drop = db.prepare("DELETE FROM run WHERE id = ?");
  for (const id of runIds) drop.run(id);
  db.prepare("DELETE FROM config WHERE sweep_id = ? AND id NOT IN (SELECT config_id FROM run)").run(sweepId);
  db.prepare("DELETE FROM instance WHERE sweep_id = ? AND id NOT IN (SELECT instance_id FROM run)").run(
    sweepId,
  );
}
