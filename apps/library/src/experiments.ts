// "ihtc/experiments": whatever is listed here is promised to keep working. It loads SQLite and ZeroMQ, which "ihtc" does not.

export type { Results, RunOptions, TuningOutcome } from "@ihtc/experiments";
export { openResults, runSweepFile as runSweep, tune } from "@ihtc/experiments";
