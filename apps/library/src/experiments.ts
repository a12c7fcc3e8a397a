// "ihtc/experiments": whatever is listed here is promised to keep working. It loads SQLite and ZeroMQ, which "ihtc" does not.

export type { TuningOutcome } from "@ihtc/tuning";
export { openResults, type Results } from "./experiments/results.ts";
export { runSweep, tune } from "./experiments/run.ts";
export type { RunOptions } from "./experiments/run-options.ts";
