import type { MoveCount } from "../search/annealer.ts";
import { geometric, type LegResult, linear, type Span, type Stage } from "../search/leg.ts";
import { type FinishedPlan, isBetter, type Plan } from "../state/plan.ts";
import type { Crew } from "./crew.ts";
import type { Logbook } from "./logbook.ts";

/** A stage as the team runs it. */
export interface Course {
  readonly stage: Stage;
  readonly budget: Span;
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
  private readonly logbook: Logbook;
  private readonly onMeeting: (budgetUsed: number) => void;

  constructor(crew: Crew, logbook: Logbook, onMeeting: (budgetUsed: number) => void) {
    this.crew = crew;
    this.logbook = logbook;
    this.onMeeting = onMeeting;
  }

  get threads(): number {
    return this.crew.size;
  }

  /** There must be as many plans for each thread. Returns them as they end, the best first. */
  async cool(plans: readonly Plan[], course: Course): Promise<readonly Plan[]> {
    let current = plans;
    for (let meeting = 0; meeting < course.meetings && this.logbook.mayGoOn(this.best !== null); meeting++) {
      const part: Span = [meeting / course.meetings, (meeting + 1) / course.meetings];
      const results = await this.runLegs(current, course, part);
      for (const { improvement } of results) {
        if (improvement && (this.best === null || isBetter(improvement, this.best))) this.best = improvement;
      }
      const ranked = results.sort((a, b) => a.energy - b.energy).map((result) => result.plan);
      const replaced = Math.floor(course.replace * ranked.length);
      current = [...ranked.slice(0, ranked.length - replaced), ...ranked.slice(0, replaced)];
      this.onMeeting(linear(course.budget, part[1]));
    }
    return current;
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

  private async runLegs(plans: readonly Plan[], { stage, budget }: Course, part: Span): Promise<LegResult[]> {
    const turns = plans.length / this.threads;
    const shared = {
      ...stage,
      temperature: [geometric(stage.temperature, part[0]), geometric(stage.temperature, part[1])],
      violationRate: [geometric(stage.violationRate, part[0]), geometric(stage.violationRate, part[1])],
      stageShare: (budget[1] - budget[0]) / turns,
      incumbent: this.best && { violations: this.best.violations, cost: this.best.cost },
    } as const;
    const at = (turn: number): number => linear(budget, linear(part, turn / turns));

    const runTurns = async (thread: number): Promise<LegResult[]> => {
      const results: LegResult[] = [];
      for (let turn = 0; turn < turns; turn++) {
        const plan = plans[turn * this.threads + thread];
        const rounds = this.logbook.recall(thread);
        const result = await this.crew.run(thread, {
          ...shared,
          plan,
          budget: [at(turn), at(turn + 1)],
          rounds,
        });
        this.logbook.note(thread, result.rounds);
        this.counts[thread] = result.counts;
        results.push(result);
      }
      return results;
    };
    return (await Promise.all(Array.from({ length: this.threads }, (_, thread) => runTurns(thread)))).flat();
  }
}
