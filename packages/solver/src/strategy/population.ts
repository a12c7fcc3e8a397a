import type { SolverParams } from "../params/params.ts";
import { linear, type Span, type Stage } from "../search/epoch.ts";
import type { WardPlan } from "../state/plan.ts";
import type { ParallelSearch } from "../threads/parallel-search.ts";

/** Makes a stage in which one plan will get about so many moves. */
export type StageFor = (moves: number) => Stage;

/** Runs with less effort than the first have fewer meetings, and those with more than the second have more. */
const USUAL_EFFORT = [2.5e7, 3e8] as const;
/** Stages with a smaller share of the budget than this have fewer meetings. */
const LONG_STAGE = 0.2;

/** The plans of a search, on their way through its stages and through what is left of its budget. */
export class Population {
  /** The best first. */
  plans: readonly WardPlan[];
  private readonly parallel: ParallelSearch;
  private readonly params: SolverParams;
  private readonly effort: number;
  private readonly budget: Span;
  private spent = 0;

  constructor(parallel: ParallelSearch, params: SolverParams, effort: number, first: WardPlan) {
    this.parallel = parallel;
    this.params = params;
    this.effort = effort;
    this.budget = [parallel.budgetUsed(), 1];
    this.plans = [first];
  }

  /** The share of its budget that no stage has had yet. */
  get left(): number {
    return 1 - this.spent;
  }

  /** Keeps the best plans, or copies them, to make up this many for each thread. */
  resize(perThread: number): void {
    const { plans } = this;
    this.plans = Array.from({ length: perThread * this.parallel.threads }, (_, i) => plans[i % plans.length]);
  }

  /** Makes something else of each plan, between two stages. */
  replace(change: (plan: WardPlan) => WardPlan): void {
    this.plans = this.plans.map(change);
  }

  async cool(share: number, stageFor: StageFor): Promise<void> {
    if (share === 0) return;
    const { parallel, params, effort, plans } = this;
    const budget: Span = [linear(this.budget, this.spent), linear(this.budget, this.spent + share)];
    this.spent += share;
    this.plans = await parallel.cool(plans, {
      stage: stageFor((effort * share * parallel.threads) / plans.length),
      budget,
      meetings: this.meetingsIn(share),
      replace: params["team.replace"],
    });
  }

  /** The same with the prices of violations multiplied by `cut`, for this stage only. */
  async coolAtCutPrices(share: number, cut: number, stageFor: StageFor): Promise<void> {
    if (share === 0) return;
    const { prices } = this.plans[0];
    const cutPrices = prices?.map((price) => price * cut) ?? null;
    this.replace((plan) => ({ ...plan, prices: cutPrices }));
    await this.cool(share, stageFor);
    this.replace((plan) => ({ ...plan, prices }));
  }

  private meetingsIn(share: number): number {
    const [low, high] = USUAL_EFFORT;
    const pace = Math.min(1, this.effort / low) * Math.sqrt(Math.max(1, this.effort / high));
    return Math.ceil(this.params["team.meetings"] * (pace * Math.min(1, share / LONG_STAGE)));
  }
}
