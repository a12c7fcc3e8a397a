export { openResults, type Results } from "./results.ts";
export type { RunOptions } from "./run-options.ts";
export { runSweepFile } from "./sweep-file.ts";
