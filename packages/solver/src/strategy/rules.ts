import { bedsIn, type Ward } from "@ihtc/ward";
import type { SolverParams } from "../params/params.ts";
import { bedsFilled, emptyPlan, isBetter, type Plan, type PlanScore } from "../state/plan.ts";
import type { Forecast, Guidance } from "../state/scoring.ts";
import type { ParallelSearch } from "../threads/parallel-search.ts";
import { blend, forecastFrom } from "./forecast.ts";
import { greedyPlan } from "./greedy-plan.ts";
import { relax } from "./relaxation.ts";

/** What the list of stages depends on, besides the ward, the parameters and the budget. */
export interface Findings {
  /** A start solution is "beaten" if the first quick schedule is better. */
  readonly start: "none" | "given" | "beaten";
  /** How many tries the first feasible schedule needs. */
  readonly tries: number;
  /** The share of the days on which the beds are nearly full, in the pool or the relaxed ward. */
  readonly crowdedShare: number;
  /** In the relaxed ward, beds are scarce enough to decide who is admitted. */
  readonly isFull: boolean;
}

export const NO_FINDINGS: Findings = { start: "none", tries: 1, crowdedShare: 0, isFull: false };

/** A search between two stages. */
export interface SearchState {
  readonly ward: Ward;
  readonly params: SolverParams;
  /** It keeps the best solution. */
  readonly parallel: ParallelSearch;
  readonly start?: Plan & PlanScore;
  /** The best first. */
  readonly plans: readonly Plan[];
  readonly findings: Findings;
  readonly forecast: Forecast | null;
  readonly guidance?: Guidance;
  /** During a reshuffle: how many patients wait, and the prices to go back to. */
  readonly closed?: { readonly waiting: number; readonly prices: Plan["prices"] };
}

/** Returns what it changes. */
type Rule = (state: SearchState) => Partial<SearchState> | Promise<undefined>;

/** A day is crowded from this share of the beds on. */
const CROWDED = 0.95;
/** A ward is full from this share of full days on, if a bed is also worth so many days of delay. */
const FULL_WARD = { days: 0.6, bedValue: 3.3 };

const namedRules = {
  startEmpty: ({ ward }) => ({ plans: [emptyPlan(ward)] }),
  startGreedy: ({ ward, guidance }) => ({ plans: [greedyPlan(ward, guidance)] }),
  continueFromBest: ({ parallel, plans }) => ({ plans: [{ ...(parallel.best ?? plans[0]), prices: null }] }),
  takeBestNurses: ({ parallel, plans }) => ({
    plans: plans.map((plan) => ({ ...plan, nurseOf: parallel.best?.nurseOf ?? null })),
  }),

  /** Ignores the start solution if the first quick schedule is better. */
  useStartUnlessBeaten: ({ start, parallel: { best }, findings }) =>
    start && !(best && isBetter(best, start))
      ? { plans: [start] }
      : { findings: { ...findings, start: "beaten" } },

  retryIfInfeasible: ({ parallel, findings }) =>
    parallel.best?.violations === 0 ? {} : { findings: { ...findings, tries: findings.tries + 1 } },

  offerFirstPlan: ({ parallel, plans }) => parallel.offer(plans[0]),
  /** The time may have run out before the pool's days had rooms. The greedy plan is expensive, but mostly feasible. */
  offerGreedyPlan: ({ parallel, ward, guidance }) =>
    parallel.best?.violations === 0 ? {} : parallel.offer(greedyPlan(ward, guidance)),

  forecastFromBest: ({ ward, parallel, plans }) => ({
    forecast: forecastFrom(ward, parallel.best ?? plans[0]),
  }),
  correctForecast: ({ ward, plans, forecast }) => ({
    forecast: forecast && blend(forecast, forecastFrom(ward, plans[0])),
  }),

  relaxWard({ ward, forecast, findings }) {
    if (forecast === null) return {};
    const { fullShare, bedValue, ...guidance } = relax(ward, forecast.nursing);
    const isFull =
      fullShare >= FULL_WARD.days && bedValue >= FULL_WARD.bedValue * Math.max(1, ward.weights.delay);
    return { guidance, findings: { ...findings, crowdedShare: fullShare, isFull } };
  },

  countCrowdedDays({ ward, plans, findings }) {
    const crowded = bedsFilled(ward, plans[0]).filter((filled) => filled >= CROWDED * bedsIn(ward));
    return { findings: { ...findings, crowdedShare: crowded.length / ward.days } };
  },

  /** Allows no more admissions than the best plan has, and lowers the prices of violations. */
  closeAdmissions({ ward, params, plans }) {
    const [{ day, prices }] = plans;
    const lowered = prices?.map((price) => price * params["reshuffle.priceCut"]) ?? null;
    return {
      closed: { waiting: day.filter((own) => own === ward.out).length, prices },
      plans: plans.map((plan) => ({ ...plan, prices: lowered })),
    };
  },
  reopenAdmissions: ({ plans, closed }) => ({
    closed: undefined,
    plans: plans.map((plan) => ({ ...plan, prices: closed?.prices ?? null })),
  }),
} satisfies Record<string, Rule>;

export type RuleName = keyof typeof namedRules;

export async function applyRule(name: RuleName, state: SearchState): Promise<SearchState> {
  return { ...state, ...(await namedRules[name](state)) };
}
