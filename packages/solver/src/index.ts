export { solverBuild } from "./build.ts";
export { paramDefinitions } from "./params/definitions.ts";
export { resolveParams } from "./params/params.ts";
export { searchRanges } from "./params/search-ranges.ts";
export { type ReplanResult, replan } from "./replan.ts";
/** @public */
export type { ReplanOptions } from "./replanning/options.ts";
/** @public */
export type { Progress, SolveOptions } from "./run/options.ts";
/** @public */
export { formatReplayRecord, type ReplayRecord } from "./run/replay-record.ts";
export { type SolveResult, solve } from "./solve.ts";
