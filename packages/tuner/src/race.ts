import { groupBy, sum } from "@ihtc/basics";
import { logOf } from "./model/cost-model.ts";
import { BAD_RUN_LOSS } from "./model/model.ts";
import type { Setting } from "./space/parameter.ts";
import type { Space } from "./space/space.ts";
import type { Trial } from "./trial.ts";

/** Paired runs before any finalist is dropped, and the t value that drops one. */
const FEWEST_HEATS = 5;
const CLEAR_LEAD = 2.5;

type CostsBySeed = ReadonlyMap<number, number | null>;

export interface Finalist {
  readonly setting: Setting;
  /** Whether another finalist has clearly done better. */
  readonly beaten: boolean;
}

/** The finalists of a race, in the order of its first heat. In a heat, all have the same instance and seed. */
export function judgeRace(space: Space, race: readonly Trial[]): Finalist[] {
  const all = [...groupBy(race, ({ setting }) => space.keyOf(setting)).values()].map((trials) => ({
    setting: trials[0].setting,
    costs: new Map(trials.flatMap(({ seed, result }) => (result ? [[seed, result.cost]] : []))),
  }));
  return all.map(({ setting, costs }) => ({
    setting,
    beaten: all.some((other) => beats(other.costs, costs)),
  }));
}

function beats(leader: CostsBySeed, other: CostsBySeed): boolean {
  const leads = [...leader].flatMap(([heat, cost]) => {
    const otherCost = other.get(heat);
    if (otherCost === undefined) return [];
    if (cost !== null && otherCost !== null) return logOf(otherCost) - logOf(cost);
    return BAD_RUN_LOSS * (Number(otherCost === null) - Number(cost === null));
  });
  if (leads.length < FEWEST_HEATS) return false;
  const lead = sum(leads) / leads.length;
  const variance = sum(leads.map((one) => (one - lead) ** 2)) / (leads.length - 1);
  return lead > CLEAR_LEAD * Math.sqrt(variance / leads.length);
}
