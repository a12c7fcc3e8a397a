import type { Ward } from "@ihtc/ward";
import type { SearchSettings } from "./run/options.ts";
import type { Reporter } from "./run/reporter.ts";
import type { MoveCount } from "./search/batches.ts";
import type { FinishedPlan } from "./state/plan.ts";
import type { SearchTask } from "./strategy/strategy.ts";
import { createClock, now, type SearchBudget } from "./threads/clock.ts";
import { ClockLog, type Readings } from "./threads/clock-log.ts";
import { ParallelSearch } from "./threads/parallel-search.ts";
import { ThreadPool } from "./threads/thread-pool.ts";

export interface SearchRequest {
  readonly ward: Ward;
  readonly settings: SearchSettings;
  readonly strategy: (parallel: ParallelSearch, task: SearchTask) => Promise<void>;
  /** Of the run to replay. */
  readonly readings?: Readings;
  readonly signal?: AbortSignal;
  readonly reporter: Reporter;
  /** Gets the best plan so far whenever the threads meet, before the reporter reports. */
  readonly onMeeting: (best: FinishedPlan) => void;
}

export interface SearchResult {
  readonly best: FinishedPlan;
  readonly moves: number;
  readonly moveStats: readonly MoveCount[];
  readonly readings: Readings;
  readonly interrupted: boolean;
}

const THREAD_ENTRY = new URL("../dist/search-thread.js", import.meta.url);
const TYPICAL_MOVES_PER_SECOND = 5e6;
/** Shorter runs are slower, since starting up and compiling take much of them. */
const SECONDS_TO_WARM_UP = 5;
/** Each thread has its code compiled anew. In a shorter run, more threads only keep the compiler from the first. */
const SECONDS_FOR_A_TEAM = 3;

/** Starts the threads, lets a strategy spend the budget on them, and stops them. */
export async function runSearch(request: SearchRequest): Promise<SearchResult> {
  const { ward, strategy, readings, signal, reporter, onMeeting } = request;
  const { params, seed, threads, timeLimit, moves } = request.settings;
  const started = timeLimit !== null && timeLimit < SECONDS_FOR_A_TEAM ? 1 : threads;
  const budget: SearchBudget = {
    moves,
    time:
      timeLimit === null || readings
        ? null
        : [now(), reporter.began + timeLimit - timeToWrapUp(ward, timeLimit)],
    stop: new Int32Array(new SharedArrayBuffer(4)),
  };
  const interrupt = (): void => void Atomics.store(budget.stop, 0, 1);
  if (signal?.aborted) interrupt();
  signal?.addEventListener("abort", interrupt);

  const threadPool = new ThreadPool(THREAD_ENTRY, started, { ward, params, seed, budget });
  const clockLog = new ClockLog(threads, readings ?? null);
  const parallel: ParallelSearch = new ParallelSearch(threadPool, createClock(budget), clockLog, () => {
    if (parallel.best) onMeeting(parallel.best);
    reporter.report(readings ? clockLog.replayedShare() : parallel.budgetUsed(), parallel.movesMade());
  });
  try {
    await strategy(parallel, { ward, params, effort: moves ?? effortIn(timeLimit ?? 0) });
  } finally {
    signal?.removeEventListener("abort", interrupt);
    await threadPool.close();
  }

  if (parallel.best === null) throw new Error("the search ended without a solution");
  return {
    best: parallel.best,
    moves: parallel.movesMade(),
    moveStats: parallel.moveCounts(),
    readings: clockLog.readings,
    interrupted: budget.stop[0] !== 0,
  };
}

/** Turns a time limit into an effort, by which the strategy is chosen. It need only be roughly right. */
function effortIn(seconds: number): number {
  const warmth = Math.min(1, seconds / SECONDS_TO_WARM_UP);
  return seconds * TYPICAL_MOVES_PER_SECOND * warmth * Math.sqrt(warmth);
}

/** Seconds kept back for stopping the threads, judging, writing and exiting, with room for a busy machine. */
function timeToWrapUp({ rooms, shifts }: Ward, timeLimit: number): number {
  return 0.1 + 5e-5 * rooms * shifts + Math.min(1, 0.003 * timeLimit);
}
