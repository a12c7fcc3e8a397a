import type { Setting } from "./space/parameter.ts";

export type TuningStage = "search" | "race" | "test";

/** One run that the tuner has asked for. */
export interface Trial {
  /** From 1. Each larger budget begins a round, with a race and a test of its own. */
  readonly round: number;
  readonly stage: TuningStage;
  readonly setting: Setting;
  /** An index among the instances to tune on or, in the final test, among those to test on. */
  readonly instance: number;
  readonly seed: number;
  /** Missing until the run has finished. */
  result?: TrialResult;
}

export interface TrialResult {
  /** Null for a run that was infeasible, failed or over its budget. */
  readonly cost: number | null;
  /** Whether it ended with no solution at all, as after a crash. */
  readonly failed?: boolean;
  /** In the unit of the tuning's budget. */
  readonly spent: number;
}

/** Each tuning seed has this many seeds for its runs. */
export const MOST_TUNING_RUNS = 100_000;

export function isFeasible({ result }: Trial): boolean {
  return typeof result?.cost === "number";
}

/** The final test must stay apart from all that chooses its winner. */
export function withoutTests(trials: readonly Trial[]): Trial[] {
  return trials.filter(({ stage }) => stage !== "test");
}
