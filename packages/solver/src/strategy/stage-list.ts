import type { Ward } from "@ihtc/ward";
import type { SolverParams } from "../params/params.ts";
import { type Cooling, geometric, partOf } from "../search/epoch.ts";
import { cappedWeights } from "../state/weights.ts";
import type { StageRun } from "../threads/parallel-search.ts";
import { type Budget, epochsIn, expectedMoves, meetingsIn, threadsUsed } from "./budget.ts";
import type { RuleName } from "./rules.ts";

/** One entry of a search: a cooling, and what it gets of the budget. It is plain data. */
export interface Stage extends StageRun {
  readonly name: string;
  readonly threads: number;
  readonly plansPerThread: number;
  /** It only looks for a better solution. The next stage starts from the same plans as this one. */
  readonly discardsPlans?: boolean;
}

/** A stage, or a rule that acts between two stages on the results so far. */
export type Step = Stage | RuleName;

const STEPS_TO_FULL_WEIGHT = 10;
/** The share is fixed within an epoch, so it needs a few of them to fall. */
const STEPS_OF_SHADOW_SHARE = 4;

/** A list of steps in the making, which shares out the budget. */
export class StageList {
  readonly steps: Step[] = [];
  readonly ward: Ward;
  readonly params: SolverParams;
  readonly budget: Budget;
  /** For the stages that are added from here on. */
  plansPerThread = 1;
  private spent = 0;

  constructor(ward: Ward, params: SolverParams, budget: Budget) {
    this.ward = ward;
    this.params = params;
    this.budget = budget;
  }

  /** The share of the budget that no stage has yet. */
  get left(): number {
    return 1 - this.spent;
  }

  addRules(...rules: RuleName[]): void {
    this.steps.push(...rules);
  }

  /** A try at a first schedule. It has a number of moves, and must end by the share `deadline` of the budget. */
  addTry(name: string, cooling: Cooling, moves: number, deadline: number, discardsPlans = false): void {
    const run = {
      cooling,
      moves,
      span: [0, deadline],
      meetings: 1,
      epochsPerMeeting: 1,
      replace: 0,
    } as const;
    this.steps.push({
      name,
      ...run,
      isTry: true,
      discardsPlans,
      threads: threadsUsed(this.budget),
      plansPerThread: 1,
    });
  }

  /** The share is of the budget that the tries leave. */
  add(name: string, cooling: Cooling, share: number): void {
    if (share === 0) return;
    const { params, budget, plansPerThread } = this;
    const meetings = meetingsIn(share, params, budget);
    const fewestEpochs = cooling.shadowShare ? STEPS_OF_SHADOW_SHARE : 1;
    this.steps.push({
      ...{ name, cooling, plansPerThread, meetings },
      threads: threadsUsed(budget),
      isTry: false,
      moves: (expectedMoves(budget) * share) / plansPerThread,
      span: [this.spent, this.spent + share],
      epochsPerMeeting: Math.max(epochsIn(share / meetings, budget), Math.ceil(fewestEpochs / meetings)),
      replace: params["team.replace"],
    });
    this.spent += share;
  }

  /**
   * An exact stage, during which heavy nursing weights rise in steps from the capped ones to their own.
   * At full weight from the start, they would freeze every nurse and patient in place.
   */
  addExact(name: string, cooling: Cooling, share: number): void {
    const { weights } = this.ward;
    const capped = cappedWeights(this.ward);
    const steps =
      weights.skill > capped.skill || weights.workload > capped.workload ? STEPS_TO_FULL_WEIGHT : 1;
    if (steps === 1) {
      this.add(name, cooling, share);
      return;
    }
    for (let step = 0; step < steps; step++) {
      const weightOf = (kind: "skill" | "workload"): number =>
        capped[kind] && Math.round(geometric([capped[kind], weights[kind]], step / (steps - 1)));
      const scoring = {
        ...cooling.scoring,
        skillWeight: weightOf("skill"),
        workloadWeight: weightOf("workload"),
      };
      const part = partOf(cooling, [step / steps, (step + 1) / steps]);
      this.add(name, { ...part, scoring, priceSpeed: cooling.priceSpeed / steps }, share / steps);
    }
  }
}
