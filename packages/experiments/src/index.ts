/** @public */
export { openResults, type Results } from "./results.ts";
/** @public */
export type { RunOptions } from "./run-options.ts";
/** @public */
export { runSweepFile } from "./sweep-file.ts";
export { previewTuning, type TuningPreview } from "./tune/preview.ts";
export { readTuning, type Tuning } from "./tune/read-tuning.ts";
export { runTuning, type TuningOutcome } from "./tune/run-tuning.ts";
export { tune } from "./tune/tune.ts";
