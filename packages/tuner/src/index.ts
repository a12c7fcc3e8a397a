export { allotRuns, forecastBudget } from "./budget.ts";
export type { TuningInsight } from "./insight.ts";
export { parseIraceParameters } from "./space/irace-file.ts";
export type { Condition, Parameter, Setting } from "./space/parameter.ts";
export { Space } from "./space/space.ts";
export { isSameValue, whenAmong } from "./space/when.ts";
export type { TuningBudget, TuningTask } from "./task.ts";
export { MOST_TUNING_RUNS, stageOf, type Trial, type TrialResult } from "./trial.ts";
export { Tuner } from "./tuner.ts";
