import { logOf } from "./model/cost-model.ts";
import { BAD_RUN_LOSS } from "./model/model.ts";
import type { Setting } from "./space/parameter.ts";
import type { Space } from "./space/space.ts";
import type { Trial } from "./trial.ts";

/** Paired runs before anybody is dropped, and the t value that drops them. */
const FEWEST_HEATS = 5;
const CLEAR_LEAD = 2.5;

export interface Finalist {
  readonly setting: Setting;
  /** Whether another finalist has clearly done better. */
  readonly beaten: boolean;
}

/** The finalists of a race, in the order of its first heat. In a heat, all have the same instance and seed. */
export function judgeRace(space: Space, race: readonly Trial[]): Finalist[] {
  const entrants = new Map<string, { setting: Setting; costs: Map<number, number | null> }>();
  for (const { setting, seed, result } of race) {
    const key = space.keyOf(setting);
    const entrant = entrants.get(key) ?? { setting, costs: new Map() };
    entrants.set(key, entrant);
    if (result) entrant.costs.set(seed, result.cost);
  }
  const all = [...entrants.values()];
  return all.map(({ setting, costs }) => ({
    setting,
    beaten: all.some((other) => beats(other.costs, costs)),
  }));
}

function beats(
  leader: ReadonlyMap<number, number | null>,
  other: ReadonlyMap<number, number | null>,
): boolean {
  const leads = [...leader].flatMap(([heat, cost]) => {
    const otherCost = other.get(heat);
    if (otherCost === undefined) return [];
    if (cost !== null && otherCost !== null) return logOf(otherCost) - logOf(cost);
    return BAD_RUN_LOSS * (Number(otherCost === null) - Number(cost === null));
  });
  if (leads.length < FEWEST_HEATS) return false;
  const lead = leads.reduce((sum, one) => sum + one) / leads.length;
  const variance = leads.reduce((sum, one) => sum + (one - lead) ** 2, 0) / (leads.length - 1);
  return lead > CLEAR_LEAD * Math.sqrt(variance / leads.length);
}
