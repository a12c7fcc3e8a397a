import { checkArgument, checkOptions } from "@ihtc/basics";
import { sha256 } from "@ihtc/disk";
import { formatSolution, type Instance, type Solution } from "@ihtc/model";
import { findObstacles, validate } from "@ihtc/validator";
import { flattenWard } from "@ihtc/ward";
import { solverBuild } from "./build.ts";
import { hashInputs, type SolveOptions, solveOptionKinds, solveSettings } from "./run/options.ts";
import { newReplayRecord, type ReplayRecord, usableReadings } from "./run/replay-record.ts";
import { type Improvement, Reporter } from "./run/reporter.ts";
import { runSearch } from "./run-search.ts";
import type { MoveCount } from "./search/batches.ts";
import { isBetter, type PlanScore, planFromSolution, solutionFromPlan } from "./state/plan.ts";
import { search } from "./strategy/strategy.ts";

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

const MOST_OBSTACLES_NAMED = 10;

/** Searches for a cheap feasible schedule, on worker threads. */
export async function solve(instance: Instance, options: SolveOptions = {}): Promise<SolveResult> {
  checkArgument("solve: the first argument", instance, "an instance");
  checkOptions("solve", options, solveOptionKinds);
  const reporter = new Reporter(options);
  const { replay, signal, onWarning } = options;
  // Its schema takes long to load, and most runs need none.
  if (replay) (await import("./run/read-replay-record.ts")).checkReplayRecord(replay);
  const start = options.start ? judge(instance, withOneNurseEach(options.start)) : null;
  const settings = solveSettings(instance, options);
  const obstacles = findObstacles(instance);
  for (const obstacle of obstacles.slice(0, MOST_OBSTACLES_NAMED))
    onWarning?.(`no feasible schedule exists: ${obstacle}`);

  const ward = flattenWard(instance);
  if (start) reporter.offer(start, () => start.solution);
  const searching = runSearch({
    ...{ ward, settings, signal, reporter },
    readings: replay && usableReadings(replay),
    strategy: (parallel, task) =>
      search(parallel, task, start && { plan: planFromSolution(ward, start.solution), score: start }),
    onMeeting(plan) {
      // The search's own count leaves out what no move can change, such as an occupant in an unstaffed shift.
      if (obstacles.length === 0) reporter.offer(plan, () => solutionFromPlan(ward, plan));
    },
  });
  // The threads take longer to start than this does.
  const inputs = hashInputs(instance, options);
  const { best, moves, moveStats, readings, interrupted } = await searching;

  const found = judge(instance, solutionFromPlan(ward, best));
  const { solution, cost, violations } = start && isBetter(start, found) ? start : found;
  reporter.offer({ cost, violations }, () => solution);
  const solutionHash = sha256(formatSolution(instance, solution));
  if (replay && !interrupted && replay.solution !== solutionHash) {
    onWarning?.("the replay did not reproduce the recorded solution");
  }
  return {
    solution,
    feasible: violations === 0,
    cost,
    violations,
    seconds: reporter.seconds(),
    moves,
    secondsToFeasible: reporter.trace[0]?.seconds ?? null,
    trace: reporter.trace,
    moveStats,
    params: settings.params,
    record: newReplayRecord({ solverBuild, solution: solutionHash, ...inputs, ...settings, readings }),
    interrupted,
  };
}

/** The validator has the last word. */
function judge(instance: Instance, solution: Solution): Judged {
  const { cost, violations } = validate(instance, solution);
  return { solution, cost, violations };
}

/** A room-shift that is listed twice keeps its last nurse. */
function withOneNurseEach(given: Solution): Solution {
  const byRoomShift = new Map(
    given.assignments.map((each) => [`${each.room} ${each.day} ${each.shift}`, each]),
  );
  return { ...given, assignments: [...byRoomShift.values()] };
}
