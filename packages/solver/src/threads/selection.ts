import { isBetter, type Plan, type Score } from "../state/plan.ts";

/** A plan in the course of a stage, with the best that it or its forebears have been in that stage. */
export interface Contender {
  readonly plan: Plan;
  readonly energy: number;
  readonly best: (Plan & Score) | null;
}

/** The second in place of the first, keeping the better of their two records. */
export function succeed({ best: before }: Contender, { plan, energy, best }: Contender): Contender {
  return { plan, energy, best: best && (before === null || isBetter(best, before)) ? best : before };
}

/** At a meeting, the `share` with the highest energy give way to copies of those with the lowest. */
export function select(contenders: readonly Contender[], share: number): Contender[] {
  const ranked = contenders.toSorted((a, b) => a.energy - b.energy);
  const replaced = Math.min(Math.ceil(share * ranked.length), ranked.length >> 1);
  const dropped = ranked.slice(ranked.length - replaced);
  const copies = dropped.map((loser, i) => succeed(loser, ranked[i]));
  return [...ranked.slice(0, ranked.length - replaced), ...copies];
}

/** What a stage hands on: each contender's best feasible plan if it had one, the cheapest first. */
export function harvest(contenders: readonly Contender[]): Plan[] {
  const feasible = contenders
    .flatMap(({ best, plan }) => (best?.violations === 0 ? [{ ...best, prices: plan.prices }] : []))
    .sort((a, b) => a.cost - b.cost);
  if (feasible.length === 0) return select(contenders, 0).map(({ plan }) => plan);
  return contenders.map((_, i) => feasible[i % feasible.length]);
}
