export { solverBuild } from "./build.ts";
export { paramDefinitions } from "./params/definitions.ts";
export { resolveParams } from "./params/params.ts";
export type { Progress, SolveOptions } from "./run/options.ts";
export { formatReplayRecord, type ReplayRecord, readReplayRecord } from "./run/replay-record.ts";
export { type SolveResult, solve } from "./solve.ts";
