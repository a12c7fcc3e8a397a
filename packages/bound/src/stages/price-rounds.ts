import type { Pricing } from "../pricing.ts";
import type { LinearSum } from "../program/linear-model.ts";
import type { DayBound, DayDecomposition } from "../relaxation/day-decomposition.ts";

const ROUNDS = 8;
const STEPS = 100;
/** The prices of workload move at full pace in the first round, and at this in the last. */
const LAST_PACE = 0.07;
/** The multipliers' first step in a round at full pace, as a share of their mean. */
const STEP_SIZE = 0.02;

/** Alternates between fractional admissions and the prices of workload. Returns the round with the highest bound. */
export function runPriceRounds(
  days: DayDecomposition,
  pricing: Pricing,
  onBound: (value: number) => void,
): DayBound {
  const { plainCost, highestCost } = pricing;
  // The multipliers start at 0, and must get as far as the highest cost.
  days.improve(plainCost, { count: 2 * STEPS, first: highestCost / 8, last: highestCost / 80 }, onBound);
  const improve = (floor: LinearSum, pace: number): DayBound => {
    const first = pace * STEP_SIZE * (1 + days.meanMultiplier);
    return days.improve(floor, { count: STEPS, first, last: first / 5 }, onBound);
  };

  let best = improve(plainCost, 1);
  let mean = best.shares;
  for (let round = 0; round < ROUNDS; round++) {
    const pace = LAST_PACE ** (round / (ROUNDS - 1));
    const latest = improve(pricing.nursingCost(pricing.fit(mean, pace), mean), pace);
    if (latest.value > best.value) best = latest;
    // Admissions flee from prices that fit them alone, so the prices are fitted to the mean of all so far.
    mean = mean.map((share, column) => share + (2 / (round + 3)) * (latest.shares[column] - share));
  }
  return best;
}
