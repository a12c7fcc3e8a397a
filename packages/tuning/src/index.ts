export { previewTuning, type TuningPreview } from "./preview.ts";
export { readTuning, type Tuning } from "./read-tuning.ts";
export { runTuning, type TuningOutcome } from "./run-tuning.ts";
