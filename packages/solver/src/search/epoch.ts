import type { Mix } from "../moves/index.ts";
import type { FinishedPlan, PlanScore, WardPlan } from "../state/plan.ts";
import type { Rules } from "../state/rules.ts";
import type { MoveCount } from "./batches.ts";

/** A quantity at the beginning and at the end. */
export type Span = readonly [number, number];

/** One cooling, or a stretch of one. */
export interface Stage {
  readonly rules: Rules;
  readonly mix: Mix;
  readonly temperature: Span;
  /** Takes over while a plan that has never been feasible is stuck: then the costs are what is in the way. */
  readonly rescueTemperature: number;
  /** The share of the time for which each limit should be violated. */
  readonly violationRate: Span;
  /** By what share of itself a violated limit's price rises per patient move. */
  readonly priceSpeed: number;
}

/** What one thread does with one plan between two meetings. */
export interface Epoch extends Stage {
  readonly plan: WardPlan;
  /** The part of the budget that it may fill, from 0 to 1. */
  readonly budget: Span;
  /** If given, it makes about this many moves, and the budget only cuts it short. */
  readonly moves: number | null;
  /** The best solution so far. */
  readonly incumbent: PlanScore | null;
  /** In a replay, the rounds that each step ran for. */
  readonly rounds: readonly number[] | null;
}

export interface EpochResult {
  readonly plan: WardPlan;
  /** Cost plus penalty, averaged with most weight on the last rounds. */
  readonly energy: number;
  /** The best plan that the epoch passed through, by the stage's own rules. */
  readonly best: (WardPlan & PlanScore) | null;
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

/** The part of a stage from one fraction of it to another. */
export function stretchOf(stage: Stage, [from, to]: Span): Stage {
  const cut = (span: Span): Span => [geometric(span, from), geometric(span, to)];
  return { ...stage, temperature: cut(stage.temperature), violationRate: cut(stage.violationRate) };
}
