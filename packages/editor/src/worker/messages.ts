// What the page and its worker say to each other. A worker runs one search.

import type { Instance, Solution } from "@ihtc/model";

export interface SearchOrder {
  readonly instance: Instance;
  /** Null to make a schedule from nothing. */
  readonly old: Solution | null;
  readonly budget: { timeLimit: number; seed: number };
  readonly replanning: { fromDay: number; pins: string[]; changeCost?: number };
}

export type ToWorker = SearchOrder | "stop";

export interface SearchOutcome {
  readonly solution: Solution;
  /** Why there is no feasible schedule that keeps the past and the pins. */
  readonly conflicts: readonly string[];
  readonly moves: number;
  readonly seconds: number;
}

export type FromWorker =
  | { readonly kind: "progress"; readonly fraction: number }
  | { readonly kind: "best"; readonly solution: Solution }
  | { readonly kind: "done"; readonly outcome: SearchOutcome }
  | { readonly kind: "failed"; readonly message: string };
