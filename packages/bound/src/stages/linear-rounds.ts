import type { Pricing } from "../pricing.ts";
import type { LinearSum } from "../relaxation/linear-model.ts";
import type { LinearRelaxation } from "../relaxation/linear-relaxation.ts";

const ROUNDS = 8;
/** The prices move at full pace in the first round, and at this in the last. */
const LAST_PACE = 0.1;

/**
 * Alternates fractional admissions and prices. Each optimum is a bound. Returns the nursing cost at the
 * prices that gave the highest.
 */
export function runLinearRounds(
  relaxation: LinearRelaxation,
  pricing: Pricing,
  onBound: (value: number) => void,
): LinearSum {
  let best = { value: Number.NEGATIVE_INFINITY, prices: pricing.zeroPrices };
  const plain = relaxation.solve(pricing.plainCost);
  if (plain === undefined) return pricing.plainCost;
  onBound(plain.value);

  let { reducedCosts, solution: mean } = plain;
  for (let round = 0; round <= ROUNDS; round++) {
    const prices =
      round === 0 ? pricing.zeroPrices : pricing.fit(mean, LAST_PACE ** ((round - 1) / (ROUNDS - 1)));
    const optimum = relaxation.solve(pricing.nursingCost(prices, reducedCosts));
    if (optimum === undefined) break;
    onBound(optimum.value);
    if (optimum.value > best.value) best = { value: optimum.value, prices };
    // Admissions flee from prices that fit them alone, so the prices are fitted to the mean of all so far.
    mean = mean.map((share, column) => share + (2 / (round + 2)) * (optimum.solution[column] - share));
    reducedCosts = optimum.reducedCosts;
  }
  return pricing.nursingCost(best.prices);
}
