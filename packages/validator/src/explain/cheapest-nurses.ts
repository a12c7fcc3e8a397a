// Each shift needs a nurse, and continuity of care charges a fee for each different one. That is the facility
// location problem, solved here by branch and bound on its Lagrangian relaxation.

export interface Offer {
  readonly nurse: number;
  /** Of giving the shift to this nurse, apart from the fee. */
  readonly cost: number;
}

/** The offers that a search may still look at. Several searches may share it. */
export interface Effort {
  left: number;
}

export interface NurseChoice {
  /** One for each shift. */
  readonly nurses: readonly number[];
  readonly cost: number;
}

const ROUNDS_AT_ROOT = 60;
const ROUNDS_PER_BRANCH = 15;
const STEP_DECAY = 0.95;
/** Costs are whole, so a branch must promise to save 1. The rest allows for rounding. */
const LEAST_SAVING = 0.999;

/**
 * The cheapest choice, or null if none costs less than `ceiling`. `offers` is by shift, and `fees` by nurse.
 * If the effort runs out, it is the best one found by then.
 */
export function cheapestNurses(
  offers: readonly (readonly Offer[])[],
  fees: readonly number[],
  ceiling: number,
  effort: Effort,
): NurseChoice | null {
  const candidates = [...new Set(offers.flat().map(({ nurse }) => nurse))];
  const offerCount = offers.reduce((total, own) => total + own.length, 0);
  /** True for a nurse whom the branch takes, and false for one whom it leaves out. */
  const decided = new Map<number, boolean>();
  /** A nurse's fee, less what the shifts would pay above the nurse's offers. */
  const netFee = new Float64Array(fees.length);
  const taken = new Uint8Array(fees.length);
  let best: NurseChoice | null = null;
  let toBeat = ceiling;

  /** A lower bound for the branch, at any prices for the shifts. Sets `netFee` and `taken`. */
  function relax(prices: readonly number[]): number {
    let bound = 0;
    for (const nurse of candidates) netFee[nurse] = fees[nurse];
    for (let shift = 0; shift < offers.length; shift++) {
      bound += prices[shift];
      for (const { nurse, cost } of offers[shift])
        if (cost < prices[shift]) netFee[nurse] += cost - prices[shift];
    }
    for (const nurse of candidates) {
      taken[nurse] = (decided.get(nurse) ?? netFee[nurse] < 0) ? 1 : 0;
      if (taken[nurse]) bound += netFee[nurse];
    }
    return bound;
  }

  /** Gives each shift to its cheapest nurse, as if the fees of those taken were paid. */
  function staff(): void {
    const used = new Set<number>();
    const price = ({ nurse, cost }: Offer): number =>
      taken[nurse] || used.has(nurse) ? cost : cost + fees[nurse];
    let cost = 0;
    const nurses = offers.map((own) => {
      const chosen = own.reduce((a, b) => (price(b) < price(a) ? b : a));
      cost += chosen.cost + (used.has(chosen.nurse) ? 0 : fees[chosen.nurse]);
      used.add(chosen.nurse);
      return chosen.nurse;
    });
    if (cost < toBeat) [best, toBeat] = [{ nurses, cost }, cost];
  }

  /** Raises the price of a shift that no nurse takes, and lowers that of one which several take. */
  function reprice(prices: readonly number[], distance: number): number[] {
    const lack = offers.map((own, shift) =>
      own.reduce((left, { nurse, cost }) => (cost < prices[shift] ? left - taken[nurse] : left), 1),
    );
    const step = distance / (lack.reduce((total, value) => total + value * value, 0) || 1);
    return prices.map((price, shift) => price + step * lack[shift]);
  }

  function search(start: readonly number[], rounds: number): void {
    let [prices, bestPrices, bestBound] = [start, start, Number.NEGATIVE_INFINITY];
    for (let round = 0, pace = 1.5; round < rounds; round++, pace *= STEP_DECAY) {
      const bound = relax(prices);
      if (bound > bestBound) {
        [bestPrices, bestBound] = [prices, bound];
        staff();
      }
      effort.left -= offerCount;
      if (bound > toBeat - LEAST_SAVING) return;
      prices = reprice(prices, pace * (toBeat - bound));
    }
    relax(bestPrices);
    const undecided = candidates.filter((nurse) => !decided.has(nurse));
    if (undecided.length === 0) return;
    const nurse = undecided.reduce((a, b) => (netFee[b] < netFee[a] ? b : a));
    for (const take of [true, false]) {
      decided.set(nurse, take);
      if (effort.left > 0) search(bestPrices, ROUNDS_PER_BRANCH);
    }
    decided.delete(nurse);
  }

  for (const nurse of candidates) if (fees[nurse] === 0) decided.set(nurse, true);
  search(
    offers.map((own) => Math.min(...own.map(({ cost }) => cost))),
    ROUNDS_AT_ROOT,
  );
  return best;
}
