import type { Instance, OldSchedule, Solution } from "@ihtc/model";
import { type ChangeCounts, type Diff, diffsFrom, validate } from "@ihtc/validator";
import { conflictsIn } from "./replanning/conflicts.ts";
import { changePrices, firstOpenDay, type ReplanOptions } from "./replanning/options.ts";
import { pastOf } from "./replanning/past.ts";
import { readPins } from "./replanning/pins.ts";
import { remainderOf } from "./replanning/remainder.ts";
import { searchSettings } from "./run/options.ts";
import { Reporter } from "./run/reporter.ts";
import { runSearch } from "./run/run-search.ts";
import { type FinishedPlan, planFromOld, solutionFromPlan } from "./state/plan.ts";
import type { Host } from "./threads/host.ts";

export interface ReplanResult {
  /** The feasible schedule with the least cost and changes together, or else the nearest to one. */
  readonly solution: Solution;
  /** It keeps the hard constraints, the past and the pins. */
  readonly feasible: boolean;
  /** Why not, in a sentence each. */
  readonly conflicts: readonly string[];
  /** The official cost, without the changes. */
  readonly cost: number;
  readonly violations: number;
  /** `diff.counts` at `changePrices`. */
  readonly costOfChanges: number;
  readonly changePrices: ChangeCounts;
  readonly diff: Diff;
  readonly seconds: number;
  readonly secondsToFeasible: number | null;
  /** Proposed by all threads together. */
  readonly moves: number;
  readonly interrupted: boolean;
}

type Judged = Omit<ReplanResult, "seconds" | "secondsToFeasible" | "moves" | "interrupted">;

const DEFAULT_TIME_LIMIT = 10;

/** Repairs an old schedule with few changes. */
export async function replanOn(
  host: Host,
  instance: Instance,
  old: OldSchedule,
  options: ReplanOptions,
): Promise<ReplanResult> {
  const reporter = new Reporter(options, host.secondsPerCheckpoint);
  const changesIn = diffsFrom(instance, old);
  const settings = searchSettings(options, DEFAULT_TIME_LIMIT, host.cores);
  const prices = changePrices(instance, options);
  const fromDay = firstOpenDay(instance, options);
  const pins = readPins({ instance, old, fromDay }, options.pins ?? []);
  const situation = { instance, old, fromDay, pins, past: pastOf(instance, old, fromDay) };
  const { ward, afterPast } = remainderOf(situation, prices);
  const solutionOf = (plan: FinishedPlan): Solution => afterPast(solutionFromPlan(ward, plan));

  function judge(plan: FinishedPlan): Judged {
    const solution = solutionOf(plan);
    const validation = validate(instance, solution);
    const conflicts = conflictsIn(situation, solution, validation);
    const changes = changesIn(solution, validation);
    const kinds = Object.keys(prices) as (keyof ChangeCounts)[];
    return {
      solution,
      feasible: conflicts.length === 0,
      conflicts,
      cost: changes.cost.after,
      violations: changes.violations.after,
      costOfChanges: kinds.reduce((sum, kind) => sum + prices[kind] * changes.counts[kind], 0),
      changePrices: prices,
      diff: changes,
    };
  }

  // The search leaves out what no move can change. That is the same for all plans without violations, so one tells it.
  let first: { plan: FinishedPlan; judged: Judged } | undefined;
  const { best, moves, interrupted } = await runSearch(host, {
    ...{ ward, settings, reporter },
    signal: options.signal,
    old: planFromOld(ward, ward.replanning),
    onEpoch(plan) {
      if (plan.violations > 0) return;
      first ??= { plan, judged: judge(plan) };
      const { cost, costOfChanges, conflicts } = first.judged;
      const unseen = cost + costOfChanges - first.plan.cost;
      reporter.offer({ cost: plan.cost + unseen, violations: conflicts.length }, () => solutionOf(plan));
    },
  });
  // On a huge ward, judging takes much of a short run.
  const judged = best === first?.plan ? first.judged : judge(best);
  return { ...judged, ...reporter.times(), moves, interrupted };
}
