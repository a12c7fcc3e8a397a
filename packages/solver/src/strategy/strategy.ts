import { bedsIn, type Ward } from "@ihtc/ward";
import type { SolverParams } from "../params/params.ts";
import { bedsFilled, emptyPlan, isBetter, type PlanScore, type WardPlan } from "../state/plan.ts";
import type { ParallelSearch } from "../threads/parallel-search.ts";
import { isBrief, searchBriefly } from "./brief-strategy.ts";
import { coolAndHarden } from "./hardening.ts";
import { hastened } from "./haste.ts";
import { Population, type StageFor } from "./population.ts";
import { Stages, strict } from "./stages.ts";

export interface SearchTask {
  readonly ward: Ward;
  readonly params: SolverParams;
  /** About how many moves each thread will make. It comes from the budget, never from the clock. */
  readonly effort: number;
}

interface Start {
  readonly plan: WardPlan;
  readonly score: PlanScore;
}

/** Of the time with rooms but no nurses. */
const HOUSE_SHARE = 0.12;
/** Of the time with nurses. */
const QUENCH_SHARE = 0.07;
/** A day is crowded from this share of the beds on. */
const CROWDED = 0.95;
/** The share of the nurses' time that goes to the rooms instead: per share of crowded days, and at most. */
const TIME_FOR_CROWDING = 0.8;
const MOST_FOR_CROWDING = 0.55;

const SKETCH_MOVES_PER_PERSON = 600;
/** Of the effort, for one try; and of the budget, for all. */
const LONGEST_SKETCH = 0.06;
const SKETCH_DEADLINE = 0.4;
/** From so many people on, the sketch's nurse moves take too long for a first schedule to wait for them. */
const HUGE_WARD = 1000;

/** One plan makes good use of about this many moves per person cubed. Beyond that, more plans do better. */
const MOVES_PER_PLAN = { ward: 9, care: 30 };
const MOST_PLANS = 32;
const PLANS_TO_REHEAT = 6;
const REHEAT_SHARE = 0.45;

/** The whole search, from the first sketch to the quench. `parallel` keeps the best solution. */
export async function search(
  parallel: ParallelSearch,
  given: SearchTask,
  start: Start | null,
): Promise<void> {
  if (start === null && isBrief(given)) return searchBriefly(parallel, given);
  const task = hastened(given);
  const { ward, params, effort } = task;
  const stages = new Stages(ward, params);
  await sketch(parallel, stages, task);

  // A start that a mere sketch beats has nothing to offer.
  const resumes = start !== null && !(parallel.best && isBetter(parallel.best, start.score));
  const population = new Population(parallel, params, effort, resumes ? start.plan : emptyPlan(ward));
  const carePlans = plansPerThread(task, "care");
  const reheatShare = carePlans >= PLANS_TO_REHEAT && params["care.reheat"] > 0 ? REHEAT_SHARE : 0;

  if (!resumes) {
    stages.learnFrom(parallel.best ?? population.plans[0]);
    population.resize(plansPerThread(task, "ward"));
    await planWard(population, stages, task, 1 - reheatShare);
  }

  population.resize(carePlans);
  const careShare = population.left - reheatShare;
  const groupShare = resumes ? 0 : careShare * params["care.groupShare"];
  await population.cool(groupShare, (moves) => stages.group(moves));
  await coolAndQuench(population, stages, ward, careShare - groupShare, (moves) => stages.care(moves));
  await coolAndQuench(population, stages, ward, reheatShare, (moves) => stages.reheat(moves));
}

export async function coolAndQuench(
  population: Population,
  stages: Stages,
  ward: Ward,
  share: number,
  stageFor: StageFor,
): Promise<void> {
  await coolAndHarden(population, ward, share * (1 - QUENCH_SHARE), stageFor);
  await population.cool(share * QUENCH_SHARE, (moves) => stages.quench(moves));
}

/** Days with the beds as one pool, then rooms. It takes its part of the `available` share of the budget. */
export async function planWard(
  population: Population,
  stages: Stages,
  { ward, params }: SearchTask,
  available: number,
): Promise<void> {
  const wardShare = available * params["ward.share"];
  const poolShare = wardShare * params["pool.share"];
  if (poolShare === 0) return coolAndReshuffle(wardShare, (moves) => stages.sketch(moves));

  await coolAndReshuffle(poolShare, (moves) => stages.admit(moves));
  const borrowed = Math.min(
    MOST_FOR_CROWDING,
    TIME_FOR_CROWDING * shareOfCrowdedDays(ward, population.plans[0]),
  );
  const roomShare = wardShare - poolShare + borrowed * (available - wardShare);
  await population.cool(roomShare * HOUSE_SHARE, (moves) => stages.house(moves));
  await coolAndReshuffle(roomShare * (1 - HOUSE_SHARE), (moves) => stages.fit(moves));

  async function coolAndReshuffle(share: number, stageFor: StageFor): Promise<void> {
    const again = share * params["reshuffle.share"];
    await population.cool(share - again, stageFor);
    const [best] = population.plans;
    const waiting = best.day.filter((day) => day === ward.out).length;
    stages.learnFrom(best);
    await population.coolAtCutPrices(again, params["reshuffle.priceCut"], (moves) =>
      stages.reshuffle(stageFor(moves), waiting),
    );
  }
}

function shareOfCrowdedDays(ward: Ward, plan: WardPlan): number {
  const crowd = CROWDED * bedsIn(ward);
  return bedsFilled(ward, plan).filter((filled) => filled >= crowd).length / ward.days;
}

export function plansPerThread(
  { ward, params, effort }: SearchTask,
  part: keyof typeof MOVES_PER_PLAN,
): number {
  const affordable = effort / (MOVES_PER_PLAN[part] * (ward.persons + 10) ** 3);
  // Past nine plans, more time goes half to more plans and half to longer ones.
  const plans = Math.round(Math.min(affordable, 3 * Math.sqrt(affordable)));
  return params["team.plans"] || Math.max(1, Math.min(MOST_PLANS, plans));
}

/** A quick first schedule, so that an interrupted run has something to show. Tries harder until it is feasible. */
async function sketch(parallel: ParallelSearch, stages: Stages, { ward, effort }: SearchTask): Promise<void> {
  const run = { meetings: 1, replace: 0, budget: [0, SKETCH_DEADLINE] } as const;
  const longest = LONGEST_SKETCH * effort;
  let moves = Math.min(longest, SKETCH_MOVES_PER_PERSON * (ward.persons + 20));
  let plans: readonly WardPlan[] = Array(parallel.threads).fill(emptyPlan(ward));
  for (; moves <= longest && parallel.best?.violations !== 0; moves *= 2) {
    plans = await parallel.cool(plans, { ...run, moves, stage: strict(stages.sketch(moves)) });
    const care = strict(stages.care(moves));
    if (ward.persons >= HUGE_WARD) await parallel.consider(plans[0], care);
    await parallel.cool(plans, { ...run, moves: moves / 2, stage: care });
  }
}
