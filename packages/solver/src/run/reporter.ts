import type { Solution } from "@ihtc/model";
import { isBetter, type PlanScore } from "../state/plan.ts";
import type { SearchOptions } from "./options.ts";

export interface Improvement {
  readonly seconds: number;
  readonly cost: number;
}

/** Keeps the caller informed: progress, checkpoints and the convergence trace. It never affects the search. */
export class Reporter {
  readonly trace: Improvement[] = [];
  private best: PlanScore | null = null;
  private unsaved: (() => Solution) | null = null;
  private lastCheckpoint = 0;
  /** The `performance.now()` from which the time limit counts. */
  private readonly began: number;
  private readonly options: SearchOptions;
  private readonly secondsPerCheckpoint: number;

  constructor(options: SearchOptions, secondsPerCheckpoint: number) {
    this.began = options.startedAt ?? performance.now();
    this.options = options;
    this.secondsPerCheckpoint = secondsPerCheckpoint;
  }

  offer(score: PlanScore, solution: () => Solution): void {
    if (this.best !== null && !isBetter(score, this.best)) return;
    this.best = score;
    this.unsaved = solution;
    if (score.violations === 0) this.trace.push({ seconds: this.seconds(), cost: score.cost });
  }

  report(fraction: number, moves: number): void {
    const seconds = this.seconds();
    this.options.onProgress?.({ seconds, fraction, moves, cost: this.trace.at(-1)?.cost ?? null });
    if (this.unsaved === null || seconds - this.lastCheckpoint < this.secondsPerCheckpoint) return;
    this.options.onCheckpoint?.(this.unsaved());
    this.unsaved = null;
    this.lastCheckpoint = seconds;
  }

  seconds(): number {
    return Math.round(performance.now() - this.began) / 1000;
  }

  times(): { seconds: number; secondsToFeasible: number | null } {
    return { seconds: this.seconds(), secondsToFeasible: this.trace[0]?.seconds ?? null };
  }
}
