import type { Solution } from "@ihtc/model";
import { isBetter, type PlanScore } from "../state/plan.ts";
import { now } from "../threads/clock.ts";
import type { SearchOptions } from "./options.ts";

export interface Improvement {
  readonly seconds: number;
  readonly cost: number;
}

const SECONDS_BETWEEN_CHECKPOINTS = 10;

/** Keeps the caller informed: progress, checkpoints and the convergence trace. It never affects the search. */
export class Reporter {
  readonly trace: Improvement[] = [];
  private best: PlanScore | null = null;
  private unsaved: (() => Solution) | null = null;
  private lastCheckpoint = 0;
  /** When the time limit began to count, on the scale of `now`. */
  readonly began: number;
  private readonly options: SearchOptions;

  constructor(options: SearchOptions) {
    this.began = now() - (performance.now() - (options.startedAt ?? performance.now())) / 1000;
    this.options = options;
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
    if (this.unsaved === null || seconds - this.lastCheckpoint < SECONDS_BETWEEN_CHECKPOINTS) return;
    this.options.onCheckpoint?.(this.unsaved());
    this.unsaved = null;
    this.lastCheckpoint = seconds;
  }

  seconds(): number {
    return Math.round((now() - this.began) * 1000) / 1000;
  }
}
