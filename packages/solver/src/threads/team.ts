import type { MoveCount } from "../search/batches.ts";
import { type LegResult, linear, type Span, type Stage, stretchOf } from "../search/leg.ts";
import type { Clock } from "../search/searcher.ts";
import { type FinishedPlan, isBetter, type Plan } from "../state/plan.ts";
import type { Crew } from "./crew.ts";
import type { Logbook } from "./logbook.ts";
import { type Contender, harvest, select, succeed } from "./selection.ts";

/** A stage as the team runs it. */
export interface Course {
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
export class Team {
  best: FinishedPlan | null = null;
  private readonly counts: (readonly MoveCount[])[] = [];
  private readonly crew: Crew;
  private readonly clock: Clock;
  private readonly logbook: Logbook;
  private readonly onMeeting: () => void;

  constructor(crew: Crew, clock: Clock, logbook: Logbook, onMeeting: () => void) {
    this.crew = crew;
    this.clock = clock;
    this.logbook = logbook;
    this.onMeeting = onMeeting;
  }

  get threads(): number {
    return this.crew.size;
  }

  /** There must be as many plans for each thread. Returns them as they end, the best first. */
  async cool(plans: readonly Plan[], course: Course): Promise<readonly Plan[]> {
    let contenders = plans.map((plan): Contender => ({ plan, energy: 0, best: null }));
    for (let meeting = 0; meeting < course.meetings && this.mayGoOn(); meeting++) {
      const part: Span = [meeting / course.meetings, (meeting + 1) / course.meetings];
      contenders = select(await this.runLegs(contenders, course, part), course.replace);
      this.onMeeting();
    }
    return harvest(contenders);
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

  /** The first leg is always run, so that there is a solution to return. */
  private mayGoOn(): boolean {
    return this.best === null || (!this.logbook.isReplayOver() && this.budgetUsed() < 1);
  }

  private async runLegs(contenders: readonly Contender[], course: Course, part: Span): Promise<Contender[]> {
    const turns = contenders.length / this.threads;
    const shared = {
      ...stretchOf(course.stage, part),
      moves: course.moves === undefined ? null : course.moves / course.meetings,
      incumbent: this.best && { violations: this.best.violations, cost: this.best.cost },
    };
    const at = (turn: number): number => linear(course.budget, linear(part, turn / turns));

    const runTurns = async (thread: number): Promise<LegResult[]> => {
      const results: LegResult[] = [];
      for (let turn = 0; turn < turns; turn++) {
        const { plan, best } = contenders[thread * turns + turn];
        const budget: Span = shared.moves === null ? [at(turn), at(turn + 1)] : course.budget;
        const result = await this.crew.run(thread, {
          ...shared,
          ...(best?.violations === 0 && { rescueTemperature: 0 }),
          plan,
          budget,
          rounds: this.logbook.recall(thread),
        });
        this.logbook.note(thread, result.rounds);
        this.counts[thread] = result.counts;
        results.push(result);
      }
      return results;
    };
    const results = (
      await Promise.all(Array.from({ length: this.threads }, (_, thread) => runTurns(thread)))
    ).flat();
    for (const { improvement } of results) {
      if (improvement && (this.best === null || isBetter(improvement, this.best))) this.best = improvement;
    }
    return results.map((result, i) => succeed(contenders[i], result));
  }
}
