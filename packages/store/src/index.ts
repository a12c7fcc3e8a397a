export { type Attempt, AttemptWriter, type Ending } from "./attempts.ts";
export * from "./audit.ts";
export { changeStamp } from "./change-stamp.ts";
export {
  type CodeFile,
  type CodeSource,
  codeOfSweep,
  loadCode,
  loadCodeFile,
  type StoredCode,
} from "./code.ts";
export type { HostProgress, HostState } from "./hosts.ts";
export { deletePart, deleteUnusedFiles, previewDeletion } from "./housekeeping/delete.ts";
export { renamePart, setNote } from "./housekeeping/label.ts";
export { mergeDatabases } from "./housekeeping/merge.ts";
export { shrinkDatabase } from "./housekeeping/shrink.ts";
export { type ImportedRun, importRuns, previewImport } from "./import.ts";
export { type KnownCost, saveKnownCosts } from "./known-costs.ts";
export {
  loadInstanceFile,
  loadReplayFile,
  loadSeconds,
  loadSolutionFile,
  loadSweepFile,
  loadTrace,
  type TracePoint,
} from "./load.ts";
export { isBeingRun, SweepLock } from "./lock.ts";
export { type AttemptLog, loadLog } from "./logs.ts";
export { isSameKind, type MachineKind } from "./machine-kind.ts";
export {
  changeStore,
  createOrChangeStore,
  openForReading,
  openForWriting,
  readStore,
  readStoreAsync,
} from "./open.ts";
export * from "./open-runs.ts";
export { readProgress, type SweepProgress } from "./progress.ts";
export * from "./results.ts";
export { badRuns, machinesOfRuns, meanCostComponents } from "./run-details.ts";
export * from "./run-list.ts";
export * from "./run-search.ts";
export * from "./run-setup.ts";
export * from "./save-plan.ts";
export * from "./share.ts";
export type { Store } from "./sql.ts";
export { describeStopped, readStatus, type SweepStatus } from "./status.ts";
export { explainStoreError } from "./store-errors.ts";
export * from "./stored-plan.ts";
export * from "./sweep-contents.ts";
export { chooseSweeps, type SweepOrigin, sweepNames, sweepOrigins } from "./sweeps.ts";
export {
  changedKeys,
  currentStage,
  loadTuning,
  participantsOf,
  type StoredTuning,
  saveTrial,
  saveTuning,
  secondsOfAttempts,
  type TrialRole,
} from "./tunings.ts";
export { describeViews, runSql } from "./user-sql.ts";
