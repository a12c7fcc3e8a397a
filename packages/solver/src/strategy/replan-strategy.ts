import type { WardPlan } from "../state/plan.ts";
import type { ParallelSearch } from "../threads/parallel-search.ts";
import { Population } from "./population.ts";
import { Stages, strict } from "./stages.ts";
import { coolAndQuench, plansPerThread, planWard, type SearchTask } from "./strategy.ts";

const REPAIR_MOVES_PER_PERSON = 100;
/** Of the effort, for one try; and of the budget, for all. */
const LONGEST_REPAIR = 0.05;
const REPAIR_DEADLINE = 0.3;

/** Of the budget after the repair, for the care stage at the beginning, and again at the end. */
const POLISH_SHARE = 0.12;

/**
 * Repairs the old plan and polishes it. That finds no long chain of changes, so days and rooms are then
 * planned anew, drawn to the old ones by the price of changes. `parallel` keeps the best solution.
 */
export async function searchFromOld(
  parallel: ParallelSearch,
  task: SearchTask,
  old: WardPlan,
): Promise<void> {
  const { ward, params, effort } = task;
  const stages = new Stages(ward, params);
  await repair(parallel, stages, task, old);

  const best = (): WardPlan => ({ ...(parallel.best ?? old), prices: null });
  const population = new Population(parallel, params, effort, best());
  const care = (share: number): Promise<void> =>
    coolAndQuench(population, stages, ward, share, (moves) => stages.care(moves));
  population.resize(1);
  await care(POLISH_SHARE);

  stages.learnFrom(best());
  population.resize(plansPerThread(task, "ward"));
  await planWard(population, stages, task, 1 - 2 * POLISH_SHARE);
  population.resize(plansPerThread(task, "care"));
  if (ward.replanning?.prices.nurses === 0) {
    await population.cool(params["care.groupShare"] * (population.left - POLISH_SHARE), (moves) =>
      stages.group(moves),
    );
  } else {
    // Annealing would not find every old nurse again.
    population.replace((plan) => ({ ...plan, nurseOf: best().nurseOf }));
  }
  await care(population.left - POLISH_SHARE);

  population.replace(best);
  population.resize(1);
  await care(population.left);
}

/** The quickest way from the old plan to a feasible one. Tries harder until it gets there. */
async function repair(
  parallel: ParallelSearch,
  stages: Stages,
  { ward, effort }: SearchTask,
  old: WardPlan,
): Promise<void> {
  const run = { meetings: 1, replace: 0, budget: [0, REPAIR_DEADLINE] } as const;
  const longest = LONGEST_REPAIR * effort;
  let moves = Math.min(longest, REPAIR_MOVES_PER_PERSON * (ward.persons + 20));
  let plans: readonly WardPlan[] = Array(parallel.threads).fill(old);
  for (; moves <= longest && parallel.best?.violations !== 0; moves *= 2) {
    plans = await parallel.cool(plans, { ...run, moves, stage: strict(stages.care(moves)) });
  }
}
