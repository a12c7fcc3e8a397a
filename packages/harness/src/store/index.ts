export { type ImportedRun, importRuns } from "./import.ts";
export { loadInstanceFile, loadReplayFile, loadSolutionFile, loadTrace, type TracePoint } from "./load.ts";
export { openForReading, openForWriting, readStore, type Store } from "./open.ts";
