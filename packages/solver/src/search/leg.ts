import type { FinishedPlan, Plan, Score } from "../state/plan.ts";
import type { Detail } from "../state/timetable.ts";
import type { MoveCount } from "./annealer.ts";

/** A quantity at the beginning and at the end. */
export type Span = readonly [number, number];

/** One cooling, or a stretch of one. */
export interface Stage {
  readonly detail: Detail;
  readonly movesPatients: boolean;
  readonly temperature: Span;
  /** The share of the time for which each limit should be violated. */
  readonly violationRate: Span;
}

/** What one thread does with one plan between two meetings. */
export interface Leg extends Stage {
  readonly plan: Plan;
  /** The part of the budget that it fills, from 0 to 1. */
  readonly budget: Span;
  /** The share of the budget that this plan gets in the whole stage, which sets how fast prices must move. */
  readonly stageShare: number;
  /** The best solution so far. */
  readonly incumbent: Score | null;
  /** In a replay, the rounds that each step ran for. */
  readonly rounds: readonly number[] | null;
}

export interface LegResult {
  readonly plan: Plan;
  /** Cost plus penalty, averaged over the leg's last rounds. */
  readonly energy: number;
  /** A solution that beats the incumbent. */
  readonly improvement: FinishedPlan | null;
  /** The clock's readings: how many rounds each step had time for. */
  readonly rounds: readonly number[];
  /** Of this thread, since it began. */
  readonly counts: readonly MoveCount[];
}

/** The temperature falls in this many steps per leg. */
export const STEPS_PER_LEG = 8;

export function linear([from, to]: Span, fraction: number): number {
  return from + (to - from) * fraction;
}

/** Uses `exp` and `log` because `pow` differs between versions of Node, which would break a replay. */
export function geometric([from, to]: Span, fraction: number): number {
  return from * Math.exp(Math.log(to / from) * fraction);
}
