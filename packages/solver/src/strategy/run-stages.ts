import type { Mix } from "../moves/index.ts";
import { linear, type Span } from "../search/epoch.ts";
import type { Plan } from "../state/plan.ts";
import type { Budget } from "./budget.ts";
import { planStages } from "./plan-stages.ts";
import { applyRule, type SearchState } from "./rules.ts";
import type { Stage } from "./stage-list.ts";

/** A stage as a run used it. */
export interface StageReport {
  readonly name: string;
  /** Proposed by all threads together. */
  readonly moves: number;
  readonly threads: number;
  readonly plansPerThread: number;
  readonly meetings: number;
  /** The first and the last. */
  readonly temperature: readonly number[];
  readonly violationRate: readonly number[];
  /** What the frequencies of each kind of move were multiplied by. */
  readonly mix: Mix;
}

/** Runs the list of stages, and reports those that had time for a move. */
export async function runStages(first: SearchState, budget: Budget): Promise<StageReport[]> {
  const { ward, params, parallel } = first;
  const reports: StageReport[] = [];
  let state = first;
  /** The part of the budget that the tries leave. */
  let rest: Span | undefined;

  for (let index = 0; ; index++) {
    const step = planStages(ward, params, budget, state.findings).at(index);
    if (step === undefined) return reports;
    if (typeof step === "string") {
      state = await applyRule(step, state);
      continue;
    }
    if (!step.isTry) rest ??= [parallel.budgetUsed(), 1];
    const movesBefore = parallel.movesMade();
    const plans = await cool(step, state, rest ?? [0, 1]);
    if (!step.discardsPlans) state = { ...state, plans };
    if (parallel.movesMade() > movesBefore) reports.push(reportOf(step, parallel.movesMade() - movesBefore));
  }
}

/** Takes the best plans, or copies them, to make up as many as the stage needs. */
function cool(
  stage: Stage,
  { parallel, plans, forecast, guidance, closed }: SearchState,
  part: Span,
): Promise<readonly Plan[]> {
  const { cooling, span, threads, plansPerThread } = stage;
  const scoring = {
    ...cooling.scoring,
    forecast,
    guidance: guidance ?? null,
    fewestWaiting: closed?.waiting ?? 0,
  };
  return parallel.cool(
    Array.from({ length: threads * plansPerThread }, (_, i) => plans[i % plans.length]),
    { ...stage, cooling: { ...cooling, scoring }, span: [linear(part, span[0]), linear(part, span[1])] },
  );
}

function reportOf({ name, threads, plansPerThread, meetings, cooling }: Stage, moves: number): StageReport {
  const rounded = (span: Span): number[] => span.map((value) => Number(value.toPrecision(4)));
  return {
    ...{ name, moves, threads, plansPerThread, meetings },
    temperature: rounded(cooling.temperature),
    violationRate: rounded(cooling.violationRate),
    mix: cooling.mix,
  };
}
