export { type Attempt, AttemptWriter, type Ending } from "./attempts.ts";
export { changeStamp } from "./change-stamp.ts";
export { type FeasibleRun, feasibleRuns } from "./feasible-runs.ts";
export { deletePart, previewDeletion, reclaimSpace } from "./housekeeping/delete.ts";
export { renamePart, setNote } from "./housekeeping/label.ts";
export { mergeDatabases } from "./housekeeping/merge.ts";
export { type ImportedRun, importRuns, previewImport } from "./import.ts";
export { loadInstanceFile, loadReplayFile, loadSolutionFile, loadTrace, type TracePoint } from "./load.ts";
export { isBeingRun, lockSweep } from "./lock.ts";
export { loadLog } from "./logs.ts";
export { changeStore, openForReading, openForWriting, readStore, type Store } from "./open.ts";
export {
  deleteUnfinishedRuns,
  interruptedRuns,
  packedInstance,
  type RunRecord,
  runRecord,
  runRecords,
} from "./open-runs.ts";
export { isOverBudget } from "./over-budget.ts";
export { readProgress, type SweepProgress } from "./progress.ts";
export { type Evidence, ResultWriter, type RunResult } from "./results.ts";
export {
  badRuns,
  COST_COMPONENTS,
  type MatchedRun,
  machinesOfRuns,
  matchingRuns,
  meanCostComponents,
} from "./run-details.ts";
export { findRun, type ListedRun, latestRuns } from "./run-list.ts";
export {
  deleteUnusedInstances,
  reopenRuns,
  saveConfig,
  saveInstance,
  saveRun,
  saveRuns,
  saveSweep,
} from "./save-plan.ts";
export { describeStopped, readStatus, type SweepStatus } from "./status.ts";
export { explainStoreError } from "./store-errors.ts";
export {
  type ConfigSettings,
  type StoredConfig,
  type StoredInstance,
  type StoredRun,
  type StoredSweep,
  storedConfig,
  storedConfigs,
  storedInstances,
  storedRuns,
  storedSweep,
} from "./stored-plan.ts";
export {
  type ConfigRow,
  configsOfSweeps,
  type InstanceRow,
  instancesOfSweeps,
  runsOfSweep,
  sweptParams,
} from "./sweep-contents.ts";
export { chooseSweeps, type SweepOrigin, sweepNames, sweepOrigins } from "./sweeps.ts";
export { loadTuning, type StoredTuning, saveTuning, secondsOfAttempts } from "./tunings.ts";
export { describeViews, runSql } from "./user-sql.ts";
