import type { ParallelSearch } from "../threads/parallel-search.ts";
import { greedyPlan } from "./greedy-plan.ts";
import { coolAndHarden } from "./hardening.ts";
import { Population } from "./population.ts";
import { Stages } from "./stages.ts";
import type { SearchTask } from "./strategy.ts";

/** Below this many moves per person, every stage more costs more than it brings. */
const BRIEF_MOVES_PER_PERSON = 5000;
/** Who gets in matters most, so the stages before the nurses get this many times their usual share; and at most. */
const MORE_FOR_WARD = 2.7;
const MOST_FOR_WARD = 0.9;

export function isBrief({ ward, effort }: SearchTask): boolean {
  return effort < BRIEF_MOVES_PER_PERSON * ward.persons;
}

/** The search in three stages and one plan a thread, from a greedy start. `parallel` keeps the best solution. */
export async function searchBriefly(
  parallel: ParallelSearch,
  { ward, params, effort }: SearchTask,
): Promise<void> {
  const first = greedyPlan(ward);
  const stages = new Stages(ward, params, first);
  const population = new Population(parallel, params, effort, first);
  population.resize(1);

  const wardShare = Math.min(MOST_FOR_WARD, MORE_FOR_WARD * params["ward.share"]);
  await population.cool(wardShare * params["pool.share"], (moves) => stages.admit(moves));
  await population.cool(wardShare * (1 - params["pool.share"]), (moves) => stages.hastyFit(moves));
  await coolAndHarden(population, ward, population.left, (moves) => stages.hastyCare(moves));
  // The time may have run out before the pool's days had rooms. The greedy plan is dear, but mostly feasible.
  if (parallel.best?.violations !== 0) await parallel.consider(first, stages.hastyCare(1));
}
