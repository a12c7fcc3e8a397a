import type { Mix } from "../moves/index.ts";
import type { FinishedPlan, Plan, PlanScore } from "../state/plan.ts";
import type { Scoring } from "../state/scoring.ts";
import type { MoveCount } from "./batches.ts";

/** A quantity at the beginning and at the end. */
export type Span = readonly [number, number];

/** How a stage anneals, or a part of one. */
export interface Cooling {
  readonly scoring: Scoring;
  readonly mix: Mix;
  readonly temperature: Span;
  /** An epoch scores with the value at its middle. */
  readonly shadowShare?: Span;
  /** Takes over while a plan that has never been feasible is stuck: then the costs are what is in the way. */
  readonly rescueTemperature: number;
  /** The share of the time for which each limit should be violated. */
  readonly violationRate: Span;
  /**
   * The share of the time for which the plan should have no violation at all. All prices rise and fall together
   * to reach it. Without that, a violation can wander from room to room for ever, ahead of their own prices.
   */
  readonly feasibleRate?: Span;
  /** The price of a limit that is violated throughout rises by a factor of about e to this power. */
  readonly priceSpeed: number;
}

/** What one thread does with one plan without a pause. */
export interface Epoch extends Cooling {
  readonly plan: Plan;
  /** About how many moves the plan gets in the whole stage. */
  readonly stageMoves: number;
  /** The part of the budget that it may fill, from 0 to 1. */
  readonly budget: Span;
  /** If given, it makes about this many moves, and the budget only cuts it short. */
  readonly moves: number | null;
  /** The best solution so far. */
  readonly incumbent: PlanScore | null;
  /** In a replay, the rounds that each step ran for. */
  readonly rounds: readonly number[] | null;
}

/** An epoch, or a plan that is only to get its nurses and theaters. */
export type Task = Epoch | { readonly plan: Plan };

export interface EpochResult {
  readonly plan: Plan;
  /** Cost plus penalty, averaged with most weight on the last rounds. */
  readonly energy: number;
  /** The best plan that the epoch passed through, by the stage's own scoring. */
  readonly best: (Plan & PlanScore) | null;
  /** A solution that beats the incumbent. */
  readonly improvement: FinishedPlan | null;
  /** The clock's readings: how many rounds each step had time for. */
  readonly rounds: readonly number[];
  /** Of this thread, since it began. */
  readonly counts: readonly MoveCount[];
}

/** The temperature falls in this many steps per epoch. */
export const STEPS_PER_EPOCH = 8;

export function linear([from, to]: Span, fraction: number): number {
  return from + (to - from) * fraction;
}

/** Uses `exp` and `log` because `pow` differs between versions of Node, which would break a replay. */
export function geometric([from, to]: Span, fraction: number): number {
  return from * Math.exp(Math.log(to / from) * fraction);
}

/** The part of a cooling from one fraction of it to another. */
export function partOf(cooling: Cooling, [from, to]: Span): Cooling {
  const cut = (span: Span): Span => [geometric(span, from), geometric(span, to)];
  const shadowShare =
    cooling.shadowShare && ([linear(cooling.shadowShare, from), linear(cooling.shadowShare, to)] as const);
  return {
    ...cooling,
    ...(shadowShare && { shadowShare }),
    ...(cooling.feasibleRate && { feasibleRate: cut(cooling.feasibleRate) }),
    temperature: cut(cooling.temperature),
    violationRate: cut(cooling.violationRate),
  };
}
