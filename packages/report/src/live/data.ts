export interface ProgressFacts {
  readonly sweeps: readonly SweepProgressFacts[];
  /** The latest few of each. */
  readonly failed: readonly RunFacts[];
  readonly finished: readonly RunFacts[];
}

export interface SweepProgressFacts {
  readonly sweep: string;
  readonly state: string;
  /** Such as how to resume it. */
  readonly remark: string | null;
  readonly runs: number;
  readonly done: number;
  readonly failed: number;
  readonly running: number;
  readonly pending: number;
  readonly secondsLeft: number | null;
  readonly connected: readonly {
    readonly worker: string;
    readonly slots: number;
    readonly running: number;
    readonly done: number;
  }[];
}

/** Named as in the view `runs`. */
export interface RunFacts {
  readonly run_id: number;
  readonly sweep: string;
  readonly config: string;
  readonly instance: string;
  readonly seed: number;
  readonly status: string;
  readonly ending: string | null;
  readonly verified: number;
  readonly feasible: number | null;
  readonly cost: number | null;
  readonly seconds: number | null;
  readonly over_budget: number;
  readonly attempts: number;
  readonly worker: string | null;
  readonly error: string | null;
}

/** One attempt at a run. */
export interface LogFacts {
  readonly attempt: number;
  readonly ending: string | null;
  readonly error: string | null;
  readonly output: string | null;
}
