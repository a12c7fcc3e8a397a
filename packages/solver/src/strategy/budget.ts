import type { Ward } from "@ihtc/ward";
import { paramDefinitions } from "../params/definitions.ts";
import type { SolverParams } from "../params/params.ts";
import { linear } from "../search/epoch.ts";

/** What a run may use. It has either a time limit or a number of moves per thread. */
export interface Budget {
  readonly timeLimit: number | null;
  readonly moves: number | null;
  readonly threads: number;
  /** If given, a run with a time limit shows its best schedule about this often. */
  readonly secondsPerReport?: number;
}

const TYPICAL_MOVES_PER_SECOND = 5e6;
/** Shorter runs are slower, since starting up and compiling take much of them. */
const SECONDS_TO_WARM_UP = 5;
/** Each thread has its code compiled again. In a shorter run, that costs more than a further thread gains. */
const SECONDS_FOR_SEVERAL_THREADS = 3;

/** With fewer moves per person than this, every further stage costs more than it gains. */
const BRIEF = 5000;
/** With time for fewer than this, working out the guidance takes more of the run than it gains. */
const TIME_FOR_GUIDANCE = 2000;
/** In a brief run it matters most who is admitted, so `ward.share` is multiplied by one of these, up to a limit. */
const BRIEF_WARD_SHARE = { guided: 2.1, unguided: 2.7, most: 0.9 };

/** In moves per person: parameters are as given from the first on, and fully scaled below the second. */
const [LONG, SHORT] = [500_000, 100_000];
/** Parameter multipliers for short budgets, where reshuffling costs more than it gains. */
const SHORT_FACTORS = [
  ["pool.share", 1.3],
  ["reshuffle.share", 0.5],
  ["care.startTemperature", 0.75],
  ["care.nurseMoves", 1.75],
] as const;

/** One plan makes good use of about this many moves per person cubed. Beyond that, more plans do better. */
const MOVES_PER_PLAN = { beforeNurses: 9, withNurses: 30 };
const MOST_PLANS = 32;

/** Runs with fewer moves than the first have fewer meetings, and those with more than the second have more. */
const USUAL_MOVES = [2.5e7, 3e8] as const;
/** Stages with a smaller share of the budget than this have fewer meetings. */
const LONG_STAGE = 0.2;

/** About how many moves each thread will make. It comes from the budget, never from the clock. */
export function expectedMoves({ moves, timeLimit }: Budget): number {
  const seconds = timeLimit ?? 0;
  const warmth = Math.min(1, seconds / SECONDS_TO_WARM_UP);
  return moves ?? seconds * TYPICAL_MOVES_PER_SECOND * warmth * Math.sqrt(warmth);
}

export function threadsUsed({ timeLimit, threads }: Budget): number {
  return timeLimit !== null && timeLimit < SECONDS_FOR_SEVERAL_THREADS ? 1 : threads;
}

export function isBrief(ward: Ward, budget: Budget): boolean {
  return expectedMoves(budget) < BRIEF * ward.persons;
}

export function isBriefRunGuided(ward: Ward, params: SolverParams, budget: Budget): boolean {
  const hasTime = budget.timeLimit === null || expectedMoves(budget) >= TIME_FOR_GUIDANCE * ward.persons;
  return params["guide.used"] && hasTime;
}

export function scaledForBriefRun(ward: Ward, params: SolverParams, budget: Budget): Partial<SolverParams> {
  const { guided, unguided, most } = BRIEF_WARD_SHARE;
  const factor = isBriefRunGuided(ward, params, budget) ? guided : unguided;
  return { "ward.share": Math.min(most, factor * params["ward.share"]) };
}

/** From 0 for a budget that is long for the ward, to 1 for a short one. */
export function shortnessOf(ward: Ward, budget: Budget): number {
  const movesPerPerson = expectedMoves(budget) / ward.persons;
  return Math.max(0, Math.min(1, Math.log(LONG / movesPerPerson) / Math.log(LONG / SHORT)));
}

/** The parameters that change because the budget is short for the ward. */
export function scaledForShortRun(ward: Ward, params: SolverParams, budget: Budget): Partial<SolverParams> {
  const shortness = shortnessOf(ward, budget);
  if (shortness === 0) return {};
  return Object.fromEntries(
    SHORT_FACTORS.map(([name, factor]) => [
      name,
      Math.min(paramDefinitions[name].max, params[name] * linear([1, factor], shortness)),
    ]),
  );
}

export function plansPerThread(
  ward: Ward,
  params: SolverParams,
  budget: Budget,
  part: keyof typeof MOVES_PER_PLAN,
): number {
  const affordable = expectedMoves(budget) / (MOVES_PER_PLAN[part] * (ward.persons + 10) ** 3);
  // Past nine plans, more time goes half to more plans and half to longer ones.
  const plans = Math.round(Math.min(affordable, 3 * Math.sqrt(affordable)));
  return params["team.plans"] || Math.max(1, Math.min(MOST_PLANS, plans));
}

/** For a stage with this share of the budget. */
export function meetingsIn(share: number, params: SolverParams, budget: Budget): number {
  const moves = expectedMoves(budget);
  const pace = Math.min(1, moves / USUAL_MOVES[0]) * Math.sqrt(Math.max(1, moves / USUAL_MOVES[1]));
  return Math.ceil(params["team.meetings"] * (pace * Math.min(1, share / LONG_STAGE)));
}

/** Into how many epochs this share of the budget must be cut, for the reports to come often enough. */
export function epochsIn(share: number, { timeLimit, secondsPerReport }: Budget): number {
  return timeLimit && secondsPerReport ? Math.ceil((share * timeLimit) / secondsPerReport) : 1;
}
