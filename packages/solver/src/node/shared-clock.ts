import type { Clock } from "../search/searcher.ts";
import { createClock, type ThreadSetup } from "../threads/host.ts";

export interface WorkerSetup extends ThreadSetup {
  readonly thread: number;
  /** Of the main thread. A worker thread loads its code again, and may find another build. */
  readonly build: string;
  /** On the scale of `now`. */
  readonly began: number;
  /** Shared by all threads: not 0 once the run is interrupted. */
  readonly stop: Int32Array;
}

/** Seconds on a scale that all threads share, and that never jumps. */
export function now(): number {
  return Number(process.hrtime.bigint()) / 1e9;
}

export function createSharedClock(setup: Omit<WorkerSetup, "thread">): Clock {
  return createClock(
    setup,
    () => now() - setup.began,
    () => Atomics.load(setup.stop, 0) !== 0,
  );
}
