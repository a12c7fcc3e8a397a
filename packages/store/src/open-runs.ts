import { FAULTS } from "./attempts.ts";
import type { MachineKind } from "./machine-kind.ts";
import { executeSql, type Store, selectAll, selectColumn, selectOne, selectValue } from "./sql.ts";
import type { StoredRun } from "./stored-plan.ts";
import type { TrialRole } from "./tunings.ts";
import { OVER_BUDGET } from "./views.ts";

/** A run, with its outcome so far. */
export interface RunRecord extends StoredRun {
  readonly family: string;
  /** Those that were given, without the defaults. */
  readonly params: Readonly<Record<string, number | boolean | string>>;
  readonly feasible: boolean;
  /** Null unless it is done. */
  readonly cost: number | null;
  readonly overBudget: boolean;
  /** Of the attempt that gave the result, or else of all those that failed. */
  readonly seconds: number;
  readonly worker: string | null;
  readonly error: string | null;
}

type RecordRow = Omit<RunRecord, "params"> & { params: string };

const RECORDS = `SELECT run.id, config.name AS config, family, given_params AS params, instance.name AS instance,
    seed, status, feasible, cost, ${OVER_BUDGET} AS overBudget, worker.name AS worker, error,
    coalesce(seconds, (SELECT total(ended_at - started_at) FROM attempt WHERE run_id = run.id AND ending IN ${FAULTS}))
      AS seconds
  FROM config JOIN run ON config_id = config.id JOIN instance ON instance.id = instance_id
  LEFT JOIN result ON result.run_id = run.id LEFT JOIN attempt ON attempt.id = attempt_id
  LEFT JOIN worker ON worker.id = worker_id`;

function toRecord(row: RecordRow): RunRecord {
  const { params, feasible, overBudget } = row;
  return { ...row, params: JSON.parse(params), feasible: Boolean(feasible), overBudget: Boolean(overBudget) };
}

export function runRecord(db: Store, runId: number): RunRecord {
  return toRecord(selectOne(db, `${RECORDS} WHERE run.id = ?`, runId) as RecordRow);
}

export type TrialRecord = RunRecord & TrialRole;

/** The runs of a tuning, in the order in which the tuner asked for them. */
export function trialRecords(db: Store, sweep: string): TrialRecord[] {
  const sql = `SELECT record.*, number, round, stage FROM trial JOIN (
      ${RECORDS} WHERE config.sweep_id = (SELECT id FROM sweep WHERE name = ?)
    ) AS record ON record.id = trial.run_id ORDER BY number`;
  return selectAll<RecordRow & TrialRole>(db, sql, sweep).map((row) => ({ ...row, ...toRecord(row) }));
}

/** The unfinished runs whose latest attempt may still be going on at some worker. */
export function interruptedRuns(db: Store, sweepId: number): Set<number> {
  const sql = `SELECT run.id FROM config JOIN run ON config_id = config.id JOIN attempt ON attempt.id = attempt_id
    WHERE sweep_id = ? AND (status = 'running' OR status = 'pending' AND ending IN ('stopped', 'lost'))`;
  return new Set(selectColumn<number>(db, sql, sweepId));
}

/** Deletes those of the runs that have not ended, with their attempts, and any config that is left with no run. */
export function deleteUnfinishedRuns(db: Store, sweepId: number, runIds: readonly number[]): void {
  const deleteRun = `DELETE FROM run WHERE id = ? AND status IN ('pending', 'running')
    AND (SELECT sweep_id FROM config WHERE id = config_id) = ? RETURNING config_id`;
  const deleteConfig =
    "DELETE FROM config WHERE id = ? AND NOT EXISTS (SELECT 1 FROM run WHERE config_id = config.id)";
  for (const id of runIds)
    executeSql(db, deleteConfig, selectValue<number>(db, deleteRun, id, sweepId) ?? null);
}

/** The gzipped file of one of the sweep's instances. */
export function packedInstance(db: Store, sweepId: number, sha256: string): Buffer | undefined {
  const sql = "SELECT gzip FROM instance JOIN instance_file USING (sha256) WHERE sweep_id = ? AND sha256 = ?";
  return selectValue(db, sql, sweepId, sha256);
}

/** The machine that made the first result among the timed runs of one instance and seed. */
export interface GroupMachine extends MachineKind {
  readonly instance: string;
  readonly seed: number;
}

export function machinesOfGroups(db: Store, sweepId: number): GroupMachine[] {
  const sql = `SELECT instance, seed, cpu, speed FROM (
      SELECT instance.name AS instance, seed, cpu, machine_speed AS speed, min(attempt.id)
      FROM config JOIN run ON config_id = config.id JOIN instance ON instance.id = instance_id
      JOIN attempt ON attempt.id = attempt_id JOIN worker ON worker.id = worker_id
      WHERE config.sweep_id = ? AND status = 'done' AND time_limit IS NOT NULL GROUP BY instance_id, seed)`;
  return selectAll(db, sql, sweepId);
}
