import type { MoveCount } from "../search/batches.ts";
import { type Cooling, type EpochResult, linear, partOf, type Span } from "../search/epoch.ts";
import { type FinishedPlan, isBetter, type Plan } from "../state/plan.ts";
import type { ClockLog } from "./clock-log.ts";
import type { Threads } from "./host.ts";
import { bestPlans, type Individual, inherit, select } from "./selection.ts";

/** A stage as the threads run it. */
export interface StageRun {
  readonly cooling: Cooling;
  /** Its part of the budget. */
  readonly span: Span;
  /** About how many moves each plan gets. */
  readonly moves: number;
  /** A try ends after its moves, and its span only cuts it short. Any other stage fills its span. */
  readonly isTry: boolean;
  readonly meetings: number;
  readonly epochsPerMeeting: number;
  /** The share of the plans that are replaced by copies of better ones at each meeting. */
  readonly replace: number;
}

/**
 * Cools several plans side by side. The threads meet at fixed points of the budget, where copies of the best
 * plans replace the worst. Nothing passes between threads at any other time, so the order in which
 * they finish has no effect.
 */
export class ParallelSearch {
  best: FinishedPlan | null = null;
  private readonly counts: (readonly MoveCount[])[] = [];
  private readonly threads: Threads;
  private readonly clockLog: ClockLog;
  private readonly onEpoch: () => void;

  constructor(threads: Threads, clockLog: ClockLog, onEpoch: () => void) {
    this.threads = threads;
    this.clockLog = clockLog;
    this.onEpoch = onEpoch;
  }

  /** There must be as many plans for each thread. Returns them as they end, the best first. */
  async cool(plans: readonly Plan[], run: StageRun): Promise<readonly Plan[]> {
    const epochs = run.meetings * run.epochsPerMeeting;
    let individuals = plans.map((plan): Individual => ({ plan, energy: 0, best: null }));
    for (let epoch = 1; epoch <= epochs && this.mayGoOn(); epoch++) {
      individuals = await this.runEpochs(individuals, run, [(epoch - 1) / epochs, epoch / epochs]);
      if (epoch % run.epochsPerMeeting === 0) individuals = select(individuals, run.replace);
      this.onEpoch();
    }
    return bestPlans(individuals);
  }

  /** Gives a plan nurses and theaters without a move, even past the budget, and keeps it if it is the best. */
  async offer(plan: Plan): Promise<undefined> {
    this.keepIfBest(await this.threads.run(0, { plan }));
    this.onEpoch();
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
    return this.threads.clock.used(this.movesMade() / this.threads.count);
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
    const turns = individuals.length / this.threads.count;
    const shared = {
      ...partOf(run.cooling, part),
      stageMoves: run.moves,
      moves: run.isTry ? run.moves : null,
      incumbent: this.best && { violations: this.best.violations, cost: this.best.cost },
    };
    const at = (turn: number): number => linear(run.span, linear(part, turn / turns));

    const runTurns = async (thread: number): Promise<EpochResult[]> => {
      const results: EpochResult[] = [];
      for (let turn = 0; turn < turns; turn++) {
        const { plan, best } = individuals[thread * turns + turn];
        const budget: Span = run.isTry ? run.span : [at(turn), at(turn + 1)];
        const result = await this.threads.run(thread, {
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
      await Promise.all(Array.from({ length: this.threads.count }, (_, thread) => runTurns(thread)))
    ).flat();
    for (const result of results) this.keepIfBest(result);
    return results.map((result, i) => inherit(individuals[i], result));
  }

  private keepIfBest({ improvement }: EpochResult): void {
    if (improvement && (this.best === null || isBetter(improvement, this.best))) this.best = improvement;
  }
}
