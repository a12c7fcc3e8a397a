import { InputError } from "@ihtc/basics";
import { findRun, type ListedRun } from "./run-list.ts";
import { type Store, selectOne } from "./sql.ts";
import {
  type StoredConfig,
  type StoredInstance,
  type StoredSweep,
  storedConfig,
  storedInstances,
  storedSweep,
} from "./stored-plan.ts";

/** All that a run was made from. */
export interface RunSetup {
  readonly run: ListedRun;
  readonly sweep: StoredSweep;
  readonly config: StoredConfig;
  readonly instance: StoredInstance;
  /** The hash of the code that its attempt had. Null if it has not begun, or is of an earlier release. */
  readonly code: string | null;
  /** As `runs.solver_build`. */
  readonly build: string | null;
}

export function loadRunSetup(db: Store, runId: number): RunSetup {
  const run = findRun(db, runId);
  if (!run) throw new InputError(`${db.name}: has no run ${runId}. The view runs lists each run_id`);
  const sweep = storedSweep(db, run.sweep) as StoredSweep;
  if (sweep.imported)
    throw new InputError(`${db.name}: run ${runId} is an imported cost, with no solver to run`);
  const sql = `SELECT attempt.code, runs.solver_build AS build
    FROM runs JOIN run ON run.id = runs.run_id LEFT JOIN attempt ON attempt.id = run.attempt_id WHERE run.id = ?`;
  return {
    ...(selectOne(db, sql, runId) as Pick<RunSetup, "code" | "build">),
    run,
    sweep,
    config: storedConfig(db, sweep.id, run.config) as StoredConfig,
    instance: storedInstances(db, sweep.id).find(({ name }) => name === run.instance) as StoredInstance,
  };
}
