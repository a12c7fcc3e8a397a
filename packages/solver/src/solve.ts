import { checkArgument, checkOptions, sha256 } from "@ihtc/files";
import { formatSolution, type Instance, type Solution } from "@ihtc/model";
import { validate } from "@ihtc/validator";
import { findObstacles, flattenWard, type Ward } from "@ihtc/ward";
import { solverBuild } from "./build.ts";
import { resolveSettings, type Settings, type SolveOptions, solveOptionKinds } from "./run/options.ts";
import { newReplayRecord, type ReplayRecord } from "./run/replay-record.ts";
import { type Improvement, Reporter } from "./run/reporter.ts";
import type { MoveCount } from "./search/batches.ts";
import { isBetter, type PlanScore, planFromSolution, solutionFromPlan } from "./state/plan.ts";
import { search } from "./strategy/strategy.ts";
import { createClock, now, type SearchBudget } from "./threads/clock.ts";
import { ClockLog } from "./threads/clock-log.ts";
import { ParallelSearch } from "./threads/parallel-search.ts";
import { ThreadPool } from "./threads/thread-pool.ts";

export interface SolveResult {
  /** The cheapest feasible solution found, or else the one with the fewest violations. */
  readonly solution: Solution;
  readonly feasible: boolean;
  readonly cost: number;
  readonly violations: number;
  readonly seconds: number;
  /** Proposed by all threads together. */
  readonly moves: number;
  readonly secondsToFeasible: number | null;
  /** The best feasible cost over time. */
  readonly trace: readonly Improvement[];
  readonly moveStats: readonly MoveCount[];
  readonly params: Readonly<Record<string, number | boolean>>;
  readonly record: ReplayRecord;
  readonly interrupted: boolean;
}

interface Judged extends PlanScore {
  readonly solution: Solution;
}

const THREAD_ENTRY = new URL("../dist/search-thread.js", import.meta.url);
const TYPICAL_MOVES_PER_SECOND = 5e6;
/** Shorter runs are slower, since starting up and compiling take much of them. */
const SECONDS_TO_WARM_UP = 5;
const MOST_OBSTACLES_NAMED = 10;

/** Searches for a cheap feasible schedule, on worker threads. */
export async function solve(instance: Instance, options: SolveOptions = {}): Promise<SolveResult> {
  checkArgument("solve: the first argument", instance, "an instance");
  checkOptions("solve", options, solveOptionKinds);
  const began = now() - (performance.now() - (options.startedAt ?? performance.now())) / 1000;
  const start = options.start ? judge(instance, options.start) : null;
  const settings = resolveSettings(instance, options);
  const { params, seed, threads, timeLimit, moves } = settings;
  const { replay, signal, onWarning } = options;
  const obstacles = findObstacles(instance);
  for (const obstacle of obstacles.slice(0, MOST_OBSTACLES_NAMED))
    onWarning?.(`no feasible schedule exists: ${obstacle}`);

  const ward = flattenWard(instance);
  const budget: SearchBudget = {
    moves,
    time: timeLimit === null || replay ? null : [now(), began + timeLimit - timeToWrapUp(ward, timeLimit)],
    stop: new Int32Array(new SharedArrayBuffer(4)),
  };
  const interrupt = (): void => void Atomics.store(budget.stop, 0, 1);
  if (signal?.aborted) interrupt();
  signal?.addEventListener("abort", interrupt);

  const threadPool = new ThreadPool(THREAD_ENTRY, threads, { ward, params, seed, budget });
  const clockLog = new ClockLog(threads, replay?.readings ?? null);
  const reporter = new Reporter(began, options);
  const parallel: ParallelSearch = new ParallelSearch(threadPool, createClock(budget), clockLog, () => {
    const found = parallel.best;
    // The search's own count leaves out what no move can change, such as an occupant in an unstaffed shift.
    if (found && obstacles.length === 0) reporter.offer(found, () => solutionFromPlan(ward, found));
    reporter.report(replay ? clockLog.replayedShare() : parallel.budgetUsed(), parallel.movesMade());
  });
  try {
    if (start) reporter.offer(start, () => start.solution);
    await search(parallel, {
      ward,
      params,
      effort: moves ?? effortIn(timeLimit ?? 0),
      start: start ? { plan: planFromSolution(ward, start.solution), score: start } : null,
    });
  } finally {
    signal?.removeEventListener("abort", interrupt);
    await threadPool.close();
  }

  if (parallel.best === null) throw new Error("the search ended without a solution");
  const found = judge(instance, solutionFromPlan(ward, parallel.best));
  const { solution, cost, violations } = start && isBetter(start, found) ? start : found;
  reporter.offer({ cost, violations }, () => solution);
  const record = recordOf(settings, clockLog, sha256(formatSolution(instance, solution)));
  const interrupted = budget.stop[0] !== 0;
  if (replay && !interrupted && replay.solution !== record.solution) {
    onWarning?.("the replay did not reproduce the recorded solution");
  }
  return {
    solution,
    feasible: violations === 0,
    cost,
    violations,
    seconds: now() - began,
    moves: parallel.movesMade(),
    secondsToFeasible: reporter.trace[0]?.seconds ?? null,
    trace: reporter.trace,
    moveStats: parallel.moveCounts(),
    params,
    record,
    interrupted,
  };
}

/** The validator has the last word. A room-shift that is listed twice keeps its last nurse. */
function judge(instance: Instance, given: Solution): Judged {
  const byRoomShift = new Map(
    given.assignments.map((each) => [`${each.room} ${each.day} ${each.shift}`, each]),
  );
  const solution = { ...given, assignments: [...byRoomShift.values()] };
  const { cost, violations } = validate(instance, solution);
  return { solution, cost, violations };
}

/** Turns a time limit into an effort, by which the strategy is chosen. It need only be roughly right. */
function effortIn(seconds: number): number {
  return seconds * TYPICAL_MOVES_PER_SECOND * Math.min(1, seconds / SECONDS_TO_WARM_UP);
}

/** Seconds kept back for stopping the threads, judging, writing and exiting, with room for a busy machine. */
function timeToWrapUp({ rooms, shifts }: Ward, timeLimit: number): number {
  return 0.1 + 5e-5 * rooms * shifts + Math.min(1, 0.003 * timeLimit);
}

function recordOf(settings: Settings, { readings }: ClockLog, solution: string): ReplayRecord {
  return newReplayRecord({ solverBuild, solution, ...settings, readings });
}
