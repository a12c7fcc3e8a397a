// This entry loads no ZeroMQ.

export { describeCommand, missingFiles } from "./code-of-run.ts";
export { type Rerun, type RerunOptions, rerun } from "./rerun.ts";
