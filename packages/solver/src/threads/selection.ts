import { isBetter, type Plan, type PlanScore } from "../state/plan.ts";

/** A plan in the run of a stage, with the best that it, or a plan that it was copied from, has been in that stage. */
export interface Individual {
  readonly plan: Plan;
  readonly energy: number;
  readonly best: (Plan & PlanScore) | null;
}

/** The second in place of the first, keeping the better of their two records. */
export function inherit({ best: before }: Individual, { plan, energy, best }: Individual): Individual {
  return { plan, energy, best: best && (before === null || isBetter(best, before)) ? best : before };
}

/** At a meeting, the `share` with the highest energy are replaced by copies of those with the lowest. */
export function select(individuals: readonly Individual[], share: number): Individual[] {
  const ranked = individuals.toSorted((a, b) => a.energy - b.energy);
  const replaced = Math.min(Math.ceil(share * ranked.length), ranked.length >> 1);
  const dropped = ranked.slice(ranked.length - replaced);
  const copies = dropped.map((loser, i) => inherit(loser, ranked[i]));
  return [...ranked.slice(0, ranked.length - replaced), ...copies];
}

/** What a stage passes on: each individual's best feasible plan if it had one, the cheapest first. */
export function bestPlans(individuals: readonly Individual[]): Plan[] {
  const feasible = individuals
    .flatMap(({ best, plan }) => (best?.violations === 0 ? [{ ...best, prices: plan.prices }] : []))
    .sort((a, b) => a.cost - b.cost);
  if (feasible.length === 0) return select(individuals, 0).map(({ plan }) => plan);
  return individuals.map((_, i) => feasible[i % feasible.length]);
}
