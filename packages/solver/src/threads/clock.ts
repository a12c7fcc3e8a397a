import type { Clock } from "../search/searcher.ts";

/** A run's budget, in a form that every thread can hold. */
export interface SearchBudget {
  /** Per thread. */
  readonly moves: number | null;
  /** From when to when the search may run, on the scale of `now`. */
  readonly time: readonly [number, number] | null;
  /** Shared by all threads: not 0 once the run is interrupted. */
  readonly stop: Int32Array;
}

/** Seconds on a scale that all threads share, and that never jumps. */
export function now(): number {
  return Number(process.hrtime.bigint()) / 1e9;
}

export function createClock({ moves, time, stop }: SearchBudget): Clock {
  return {
    moveLimit: moves ?? Number.MAX_SAFE_INTEGER,
    used(movesMade) {
      if (Atomics.load(stop, 0) !== 0) return 1;
      const ofMoves = moves === null ? 0 : movesMade / moves;
      const ofTime = time === null ? 0 : (now() - time[0]) / Math.max(1e-6, time[1] - time[0]);
      return Math.min(1, Math.max(ofMoves, ofTime));
    },
  };
}
