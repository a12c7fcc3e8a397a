export { lowerBound } from "./bound.ts";
export { solverBuild } from "./build.ts";
export type { Progress, SolveOptions } from "./options.ts";
export { paramDefinitions } from "./param-definitions.ts";
export { resolveParams } from "./params.ts";
export { formatReplayRecord, type ReplayRecord, readReplayRecord } from "./replay-record.ts";
export { type SolveResult, solve } from "./solve.ts";
