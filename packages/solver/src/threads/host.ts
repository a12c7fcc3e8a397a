import type { Ward } from "@ihtc/ward";
import type { SolverParams } from "../params/params.ts";
import type { EpochResult, Task } from "../search/epoch.ts";
import type { Clock } from "../search/searcher.ts";

/** What the engine needs from the place where it runs: threads and a clock. */
export interface Host {
  readonly cores: number;
  readonly secondsPerCheckpoint: number;
  /** See `Budget`. */
  readonly secondsPerReport?: number;
  startThreads(count: number, setup: ThreadSetup, signal?: AbortSignal): Threads;
}

export interface ThreadSetup {
  readonly ward: Ward;
  readonly params: SolverParams;
  readonly seed: number;
  /** The budget: moves per thread, or seconds from the start of the threads. A replay may have neither. */
  readonly moves: number | null;
  readonly seconds: number | null;
}

export interface Threads {
  readonly count: number;
  readonly clock: Clock;
  /** One task at a time per thread. */
  run(thread: number, task: Task): Promise<EpochResult>;
  close(): Promise<void>;
}

export function createClock(
  { moves, seconds }: ThreadSetup,
  elapsed: () => number,
  isStopped: () => boolean,
): Clock {
  return {
    moveLimit: moves ?? Number.MAX_SAFE_INTEGER,
    used(movesMade) {
      if (isStopped()) return 1;
      const ofMoves = moves === null ? 0 : movesMade / moves;
      const ofTime = seconds === null ? 0 : elapsed() / Math.max(1e-6, seconds);
      return Math.min(1, Math.max(ofMoves, ofTime));
    },
  };
}
