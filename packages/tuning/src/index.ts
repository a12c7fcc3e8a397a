export type { TuningOutcome } from "./outcome.ts";
export { previewTuning, type TuningPreview } from "./preview.ts";
export { readTuning, type Tuning } from "./read-tuning.ts";
export { runTuning } from "./run-tuning.ts";
