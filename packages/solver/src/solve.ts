import { sha256 } from "@ihtc/files";
import { formatSolution, type Instance, type Solution } from "@ihtc/model";
import { validate } from "@ihtc/validator";
import { solverBuild } from "./build.ts";
import { findObstacles } from "./obstacles.ts";
import { resolveSettings, type Settings, type SolveOptions } from "./options.ts";
import { newReplayRecord, type ReplayRecord } from "./replay-record.ts";
import { Reporter, type TracePoint } from "./reporter.ts";
import type { MoveCount } from "./search/batches.ts";
import { isBetter, planFromSolution, type Score, solutionFromPlan } from "./state/plan.ts";
import { flattenWard, type Ward } from "./state/ward.ts";
import { search } from "./strategy.ts";
import { type Budget, createClock, now } from "./threads/clock.ts";
import { Crew } from "./threads/crew.ts";
import { Logbook } from "./threads/logbook.ts";
import { Team } from "./threads/team.ts";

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
  readonly trace: readonly TracePoint[];
  readonly moveStats: readonly MoveCount[];
  readonly params: Readonly<Record<string, number | boolean>>;
  readonly record: ReplayRecord;
  readonly interrupted: boolean;
}

interface Judged extends Score {
  readonly solution: Solution;
}

const THREAD_ENTRY = new URL("../dist/search-thread.js", import.meta.url);
const TYPICAL_MOVES_PER_SECOND = 5e6;
/** Shorter runs are slower, since starting up and compiling take much of them. */
const SECONDS_TO_WARM_UP = 5;
const MOST_OBSTACLES_NAMED = 10;

/** Searches for a cheap feasible schedule, on worker threads. */
export async function solve(instance: Instance, options: SolveOptions = {}): Promise<SolveResult> {
  const began = now() - (performance.now() - (options.startedAt ?? performance.now())) / 1000;
  const settings = resolveSettings(instance, options);
  const { params, seed, threads, timeLimit, moves } = settings;
  const { replay, signal, onWarning } = options;
  const obstacles = findObstacles(instance);
  for (const obstacle of obstacles.slice(0, MOST_OBSTACLES_NAMED))
    onWarning?.(`no feasible schedule exists: ${obstacle}`);

  const ward = flattenWard(instance);
  const start = options.start && judge(instance, options.start);
  const budget: Budget = {
    moves,
    time: timeLimit === null || replay ? null : [now(), began + timeLimit - timeToWrapUp(ward, timeLimit)],
    stop: new Int32Array(new SharedArrayBuffer(4)),
  };
  const interrupt = (): void => void Atomics.store(budget.stop, 0, 1);
  if (signal?.aborted) interrupt();
  signal?.addEventListener("abort", interrupt);

  const crew = new Crew(THREAD_ENTRY, threads, { ward, params, seed, budget });
  const logbook = new Logbook(threads, replay?.readings ?? null);
  const reporter = new Reporter(began, options);
  const team: Team = new Team(crew, createClock(budget), logbook, () => {
    const found = team.best;
    // The search's own count leaves out what no move can change, such as an occupant in an unstaffed shift.
    if (found && obstacles.length === 0) reporter.offer(found, () => solutionFromPlan(ward, found));
    reporter.report(replay ? logbook.replayedShare() : team.budgetUsed(), team.movesMade());
  });
  try {
    if (start) reporter.offer(start, () => start.solution);
    await search(team, {
      ward,
      params,
      effort: moves ?? effortIn(timeLimit ?? 0),
      start: start ? { plan: planFromSolution(ward, start.solution), score: start } : null,
    });
  } finally {
    signal?.removeEventListener("abort", interrupt);
    await crew.dismiss();
  }

  if (team.best === null) throw new Error("the search ended without a solution");
  const found = judge(instance, solutionFromPlan(ward, team.best));
  const { solution, cost, violations } = start && isBetter(start, found) ? start : found;
  reporter.offer({ cost, violations }, () => solution);
  const record = recordOf(settings, logbook, sha256(formatSolution(instance, solution)));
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
    moves: team.movesMade(),
    secondsToFeasible: reporter.trace[0]?.seconds ?? null,
    trace: reporter.trace,
    moveStats: team.moveCounts(),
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

function recordOf(settings: Settings, { readings }: Logbook, solution: string): ReplayRecord {
  return newReplayRecord({ solverBuild, solution, ...settings, readings });
}
