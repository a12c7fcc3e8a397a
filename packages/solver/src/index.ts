export { solverBuild } from "./build.ts";
/** @public */
export { formatReplayRecord, type ReplayRecord } from "./node/replay-record.ts";
/** @public */
export { replan, type SolveOptions, type SolveResult, solve } from "./on-node.ts";
export { paramDefinitions, searchRanges } from "./params/definitions.ts";
export { resolveParams } from "./params/params.ts";
export type { ReplanResult } from "./replan.ts";
/** @public */
export type { ReplanOptions } from "./replanning/options.ts";
export type { Progress } from "./run/options.ts";
