import { leastCareCost, type Ward } from "@ihtc/ward";
import { fewestNurses } from "./fewest-nurses.ts";
import type { CaredStay } from "./stay-nurses.ts";

/**
 * A linear function of the admissions. In every feasible schedule, skill, continuity and workload cost at
 * least the sum of `stayCost` over the people, plus `overloadCost` for each unit of workload beyond what
 * a shift's nurses can carry together, less the `credit`.
 */
export interface NursingFloor {
  stayCost(stay: CaredStay): number;
  overloadCost(shift: number): number;
  readonly credit: number;
}

/** The quick one: everybody has the most skilled nurse on duty, yet meets the fewest nurses possible. */
export function plainFloor(ward: Ward): NursingFloor {
  const careCost = leastCareCost(ward, fewestNurses);
  return {
    stayCost: ({ person, day }) => careCost(person, day),
    overloadCost: () => ward.weights.workload,
    credit: 0,
  };
}

/**
 * The Lagrangian one, for any prices per duty from 0 to the weight of workload. A nurse's excess is at
 * least load − maxLoad, so
 *
 *     weight × excess ≥ price × load − price × maxLoad + (weight − price) × excess.
 *
 * The first term is shared out among the people who make the load: `stayCost` must be a lower bound on
 * a person's skill and continuity plus that share. The second is the credit. In the third, no price is
 * above the shift's highest, and the nurses' excesses add up to at least the whole shift's.
 */
export function pricedFloor(
  { weights, nurses, maxLoad }: Ward,
  prices: Float64Array,
  stayCost: (stay: CaredStay) => number,
): NursingFloor {
  const highestPrice = (shift: number): number =>
    prices.subarray(shift * nurses, (shift + 1) * nurses).reduce((a, b) => Math.max(a, b), 0);
  return {
    stayCost,
    overloadCost: (shift) => weights.workload - highestPrice(shift),
    credit: prices.reduce((sum, price, duty) => sum + price * maxLoad[duty], 0),
  };
}
