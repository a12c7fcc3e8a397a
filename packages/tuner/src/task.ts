import type { Space } from "./space/space.ts";

export interface TuningTask {
  readonly space: Space;
  /** How many there are to tune on. */
  readonly instances: number;
  /** How many are kept for the final test. With 0, it takes fresh seeds on the others. */
  readonly testInstances: number;
  readonly budget: TuningBudget;
  readonly seed: number;
}

/** All in one unit, such as runs or core-seconds. */
export interface TuningBudget {
  readonly total: number;
  /** No run can take more. */
  readonly mostPerRun: number;
  /** What a run is expected to take, until some have finished. */
  readonly usualPerRun: number;
}
