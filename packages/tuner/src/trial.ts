import type { Setting } from "./space/parameter.ts";

/** One run that the tuner has asked for. */
export interface Trial {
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
  /** In the unit of the tuning's budget. */
  readonly spent: number;
}

const STAGES = ["search", "race", "test"] as const;
export type TuningStage = (typeof STAGES)[number];

const SEEDS_PER_STAGE = 100_000_000;
/** Each tuning seed has this many seeds for its runs. */
export const MOST_TUNING_RUNS = 100_000;

/** Each stage has seeds of its own. So the test's are fresh, and a stored run tells its stage. */
export function seedFor(stage: TuningStage, tuningSeed: number, number: number): number {
  return (
    STAGES.indexOf(stage) * SEEDS_PER_STAGE + ((tuningSeed * MOST_TUNING_RUNS + number) % SEEDS_PER_STAGE)
  );
}

export function stageOf({ seed }: Pick<Trial, "seed">): TuningStage {
  return STAGES[Math.floor(seed / SEEDS_PER_STAGE)];
}

export function isFeasible({ result }: Trial): boolean {
  return typeof result?.cost === "number";
}
