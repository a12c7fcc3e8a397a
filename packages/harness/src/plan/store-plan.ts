import { InputError } from "@ihtc/basics";
import {
  deleteUnfinishedRuns,
  deleteUnusedFiles,
  deleteUnusedInstances,
  reopenRuns,
  type Store,
  type StoredRun,
  saveConfig,
  saveInstance,
  saveRun,
  saveRuns,
  saveSweep,
  saveTrial,
  storedConfig,
  type TrialRole,
} from "@ihtc/store";
import { checkCommands } from "./check-command.ts";
import { compareWithStore, configsToRun, type SweepComparison } from "./compare.ts";
import { configChanges } from "./match-configs.ts";
import { matchSolvers, type SolverMatch } from "./match-solvers.ts";
import { matchInstances, matchSweep, refuseChanges } from "./match-sweep.ts";
import type { Config, PlanOptions, Sweep, SweepBasis, SweepInstance } from "./sweep.ts";

/** Makes the database's unfinished runs match the sweep file, all or nothing. Results are never removed. */
export function storePlan(
  db: Store,
  file: Sweep,
  options: PlanOptions = {},
): SweepComparison & { sweepId: number } {
  const store = db.transaction(() => {
    const comparison = compareWithStore(db, file, options);
    const { sweep, matches, missing, failed, unwanted } = comparison;
    checkCommands(sweep, configsToRun(comparison), options);

    const { sweepId, instanceIds } = saveBasis(db, sweep, comparison.solvers);
    const confirmed = new Map(comparison.solvers.confirmed.map((config) => [config.id, config]));
    const configIds = sweep.configs.map((config, index) => {
      const { stored } = matches[index];
      if (!stored || !(stored.hasResults || comparison.solvers.outdated.includes(stored.name))) {
        return saveConfig(db, sweepId, { ...config, id: stored?.id }, config);
      }
      // The config keeps the defaults and the program that made its results, until it gets more results.
      const params = config.command || missing.get(config.name) ? config.params : stored.params;
      const earlier = confirmed.get(stored.id) ?? stored;
      return saveConfig(db, sweepId, { ...earlier, ...config, params, program: earlier.program });
    });
    saveRuns(db, configIds, instanceIds, sweep.seeds);
    if (options.retryFailed) reopenRuns(db, failed);
    deleteUnfinishedRuns(db, sweepId, unwanted);
    if (unwanted.length > 0) deleteUnusedInstances(db, sweepId);
    deleteUnusedFiles(db);
    return { ...comparison, sweepId };
  });
  return store.immediate();
}

interface StoredBasis extends Pick<SolverMatch, "withoutOutputs"> {
  readonly sweepId: number;
  /** Those to go on with: one that was only saved again has its stored file. */
  readonly instances: readonly SweepInstance[];
}

/** Starts or resumes a sweep whose runs come later, from configs of the same families as `samples`. */
export function storeBasis(
  db: Store,
  basis: SweepBasis,
  samples: readonly Config[],
  options: PlanOptions = {},
): StoredBasis {
  const store = db.transaction(() => {
    const stored = matchSweep(db, basis);
    const { instances, changes } = matchInstances(basis, samples, stored);
    refuseChanges(changes, basis.name, db.name);
    const solvers = matchSolvers(basis, { configs: samples, toRun: samples }, stored, options);
    checkCommands(basis, samples, options);
    const { sweepId } = saveBasis(db, { ...basis, instances }, solvers);
    return { sweepId, instances, withoutOutputs: solvers.withoutOutputs };
  });
  return store.immediate();
}

export interface RunToStore {
  readonly config: Config;
  readonly instance: Pick<SweepInstance, "name">;
  readonly seed: number;
  /** For a new run of a tuning. */
  readonly trial?: TrialRole;
}

/** Adds runs, and their configs if those are new. A run that is stored already comes back unchanged. */
export function storeRuns(db: Store, sweepId: number, runs: readonly RunToStore[]): StoredRun[] {
  const configIds = new Map<Config, number>();
  const store = db.transaction(() =>
    runs.map(({ config, instance, seed, trial }) => {
      const configId = configIds.get(config) ?? storeConfig(db, sweepId, config);
      configIds.set(config, configId);
      const stored = saveRun(db, configId, instance.name, seed);
      if (trial) saveTrial(db, stored.id, trial);
      return { ...stored, config: config.name, instance: instance.name, seed };
    }),
  );
  return store.immediate();
}

function storeConfig(db: Store, sweepId: number, config: Config): number {
  const stored = storedConfig(db, sweepId, config.name);
  const changes = stored ? configChanges(stored, config) : [];
  if (changes.length > 0) {
    throw new InputError(`${db.name}: ${changes.join("; ")}. Undo the change, or give the sweep a new name`);
  }
  return stored?.hasResults ? stored.id : saveConfig(db, sweepId, { ...config, id: stored?.id }, config);
}

function saveBasis(
  db: Store,
  { name, kind, source, spec, text, instances }: SweepBasis,
  { solverBuild, confirmed }: SolverMatch,
): { sweepId: number; instanceIds: number[] } {
  const sweepId = saveSweep(db, { name, kind, source, spec, text, solverBuild });
  for (const config of confirmed) saveConfig(db, sweepId, config, config.source);
  return { sweepId, instanceIds: instances.map((instance) => saveInstance(db, sweepId, instance)) };
}
