import type { Rows } from "./rows.ts";

export interface MergeOptions {
  /** Results may join although other builds of their solver made them. Each run keeps the build that it had. */
  readonly sameSolver?: boolean;
}

export interface MergeSides extends MergeOptions {
  readonly ours: Rows;
  readonly theirs: Rows;
  /** Hears of two unlike things under one name. */
  readonly conflict: (text: string) => void;
}

export const SAME_SOLVER = "If it is the same solver, pass --same-solver";
