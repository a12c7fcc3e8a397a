import type { Instance, Solution } from "@ihtc/model";
import { findObstacles, validate } from "@ihtc/validator";
import { flattenWard } from "@ihtc/ward";
import { type ScheduleOptions, type SearchSettings, searchSettings } from "./run/options.ts";
import { type Improvement, Reporter } from "./run/reporter.ts";
import { runSearch } from "./run/run-search.ts";
import type { MoveCount } from "./search/batches.ts";
import { isBetter, type PlanScore, planFromSolution, solutionFromPlan } from "./state/plan.ts";
import type { StageReport } from "./strategy/run-stages.ts";
import type { Readings } from "./threads/clock-log.ts";
import type { Host } from "./threads/host.ts";

export interface ScheduleResult {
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
  /** The parameters that were scaled to a short budget, with the values used. */
  readonly scaledParams: Readonly<Record<string, number | boolean>>;
  /** The stages that were run, in order. */
  readonly stages: readonly StageReport[];
  readonly interrupted: boolean;
}

/** The competition's. */
const DEFAULT_TIME_LIMIT = 600;
const MOST_OBSTACLES_NAMED = 10;

/** Searches for a cheap feasible schedule. Besides the result, it returns what a replay needs. */
export async function solveOn(
  host: Host,
  instance: Instance,
  options: ScheduleOptions,
  replayed?: Readings,
): Promise<{ result: ScheduleResult; settings: SearchSettings; readings: Readings }> {
  const reporter = new Reporter(options, host.secondsPerCheckpoint);
  const start = options.start ? scored(instance, withOneNurseEach(options.start)) : undefined;
  const settings = searchSettings(options, DEFAULT_TIME_LIMIT, host.cores);
  const obstacles = findObstacles(instance);
  for (const obstacle of obstacles.slice(0, MOST_OBSTACLES_NAMED))
    options.onWarning?.(`no feasible schedule exists: ${obstacle}`);

  const ward = flattenWard(instance);
  if (start) reporter.offer(start, () => start.solution);
  const { best, readings, ...figures } = await runSearch(host, {
    ...{ ward, settings, reporter },
    start: start && {
      ...planFromSolution(ward, start.solution),
      cost: start.cost,
      violations: start.violations,
    },
    readings: replayed,
    signal: options.signal,
    onEpoch(plan) {
      // The search's own count leaves out what no move can change, such as an occupant in an unstaffed shift.
      if (obstacles.length === 0) reporter.offer(plan, () => solutionFromPlan(ward, plan));
    },
  });

  const found = scored(instance, solutionFromPlan(ward, best));
  const { solution, cost, violations } = start && isBetter(start, found) ? start : found;
  reporter.offer({ cost, violations }, () => solution);
  const outcome = { solution, feasible: violations === 0, cost, violations, ...reporter.times() };
  const result = { ...outcome, trace: reporter.trace, params: settings.params, ...figures };
  return { result, settings, readings };
}

/** What is reported is always the validator's score. */
function scored(instance: Instance, solution: Solution): PlanScore & { readonly solution: Solution } {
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
