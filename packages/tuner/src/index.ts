export { allotRuns } from "./budget.ts";
export type { TuningInsight } from "./insight.ts";
export { parseIraceParameters } from "./space/irace-file.ts";
export type { Parameter, ParamValue, Setting } from "./space/parameter.ts";
export { Space } from "./space/space.ts";
export { whenAmong } from "./space/when.ts";
export type { TuningBudget, TuningTask } from "./task.ts";
export { stageOf, type Trial } from "./trial.ts";
export { Tuner } from "./tuner.ts";
