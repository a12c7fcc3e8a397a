import type { MoveCount } from "../search/batches.ts";
import { type EpochResult, linear, type Span, type Stage, stretchOf } from "../search/epoch.ts";
import type { Clock } from "../search/searcher.ts";
import { type FinishedPlan, isBetter, type WardPlan } from "../state/plan.ts";
import type { ClockLog } from "./clock-log.ts";
import { bestPlans, type Individual, inherit, select } from "./selection.ts";
import type { ThreadPool } from "./thread-pool.ts";

/** A stage as the threads run it. */
export interface StageRun {
  readonly stage: Stage;
  readonly budget: Span;
  /** If given, each plan gets about this many moves, and the budget only cuts it short. */
  readonly moves?: number;
  readonly meetings: number;
  /** The share of the plans that give way to a leader's at each meeting. */
  readonly replace: number;
}

/**
 * Cools several plans side by side. The threads meet at fixed points of the budget, where the worst plans
 * give way to copies of the best. Nothing passes between threads at any other time, so the order in which
 * they finish has no effect.
 */
export class ParallelSearch {
  best: FinishedPlan | null = null;
  private readonly counts: (readonly MoveCount[])[] = [];
  private readonly threadPool: ThreadPool;
  private readonly clock: Clock;
  private readonly clockLog: ClockLog;
  private readonly onMeeting: () => void;

  constructor(threadPool: ThreadPool, clock: Clock, clockLog: ClockLog, onMeeting: () => void) {
    this.threadPool = threadPool;
    this.clock = clock;
    this.clockLog = clockLog;
    this.onMeeting = onMeeting;
  }

  get threads(): number {
    return this.threadPool.size;
  }

  /** There must be as many plans for each thread. Returns them as they end, the best first. */
  async cool(plans: readonly WardPlan[], run: StageRun): Promise<readonly WardPlan[]> {
    let individuals = plans.map((plan): Individual => ({ plan, energy: 0, best: null }));
    for (let meeting = 0; meeting < run.meetings && this.mayGoOn(); meeting++) {
      const part: Span = [meeting / run.meetings, (meeting + 1) / run.meetings];
      individuals = select(await this.runEpochs(individuals, run, part), run.replace);
      this.onMeeting();
    }
    return bestPlans(individuals);
  }

  /** Gives a plan nurses and theaters without a move, even past the budget, and keeps it if it is the best. */
  async consider(plan: WardPlan, stage: Stage): Promise<void> {
    const idle = { budget: [0, 0], moves: 0, incumbent: null, rounds: null } as const;
    this.keepIfBest(await this.threadPool.run(0, { ...stage, ...idle, plan }));
    this.onMeeting();
  }

  /** Summed over the threads. */
  moveCounts(): MoveCount[] {
    const totals = new Map<string, MoveCount>();
    for (const { move, tried, accepted } of this.counts.flat()) {
      const before = totals.get(move) ?? { tried: 0, accepted: 0 };
      totals.set(move, { move, tried: before.tried + tried, accepted: before.accepted + accepted });
    }
    return [...totals.values()];
  }

  movesMade(): number {
    return this.counts.flat().reduce((sum, { tried }) => sum + tried, 0);
  }

  /** From 0 to 1. It may shape later budgets, but nothing else: a replay sees other values. */
  budgetUsed(): number {
    return this.clock.used(this.movesMade() / this.threads);
  }

  /** The first epoch is always run, so that there is a solution to return. */
  private mayGoOn(): boolean {
    return this.best === null || (!this.clockLog.isReplayOver() && this.budgetUsed() < 1);
  }

  private async runEpochs(
    individuals: readonly Individual[],
    run: StageRun,
    part: Span,
  ): Promise<Individual[]> {
    const turns = individuals.length / this.threads;
    const shared = {
      ...stretchOf(run.stage, part),
      moves: run.moves === undefined ? null : run.moves / run.meetings,
      incumbent: this.best && { violations: this.best.violations, cost: this.best.cost },
    };
    const at = (turn: number): number => linear(run.budget, linear(part, turn / turns));

    const runTurns = async (thread: number): Promise<EpochResult[]> => {
      const results: EpochResult[] = [];
      for (let turn = 0; turn < turns; turn++) {
        const { plan, best } = individuals[thread * turns + turn];
        const budget: Span = shared.moves === null ? [at(turn), at(turn + 1)] : run.budget;
        const result = await this.threadPool.run(thread, {
          ...shared,
          ...(best?.violations === 0 && { rescueTemperature: 0 }),
          plan,
          budget,
          rounds: this.clockLog.recall(thread),
        });
        this.clockLog.note(thread, result.rounds);
        this.counts[thread] = result.counts;
        results.push(result);
      }
      return results;
    };
    const results = (
      await Promise.all(Array.from({ length: this.threads }, (_, thread) => runTurns(thread)))
    ).flat();
    for (const result of results) this.keepIfBest(result);
    return results.map((result, i) => inherit(individuals[i], result));
  }

  private keepIfBest({ improvement }: EpochResult): void {
    if (improvement && (this.best === null || isBetter(improvement, this.best))) this.best = improvement;
  }
}
