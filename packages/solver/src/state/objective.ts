import { startsOf, type Ward } from "@ihtc/ward";
import { admissionWorth, uncappedAdmissionWorth } from "./weights.ts";

/** More than the cost of any move that is ever accepted. */
export const TOO_EXPENSIVE = 2 ** 52;

/** The running totals. All are whole numbers, which the engine passes around without allocating. */
export interface Totals {
  /** The soft cost. Before the rooms have nurses, its nursing part is an estimate. */
  cost: number;
  /** What the violations cost at today's prices. */
  penalty: number;
  /** The share of the admissions' shadow costs that the stage counts. It guides the search, but is no cost. */
  shadow: number;
  violations: number;
  /** Patients who are not admitted. */
  waiting: number;
}

/**
 * Keeps the totals, and a price for each limit that the search may exceed on its way. A limit that
 * stays violated gets more expensive until the search respects it; the others slowly get cheaper.
 */
export type Objective = ReturnType<typeof createObjective>;

/** In units of `admissionWorth`. */
const FIRST_PRICE = 0.3;
const LOWEST_MANDATORY_PRICE = 5;
/** In units of `uncappedAdmissionWorth`. */
const HIGHEST_PRICE = 200;

export function createObjective(ward: Ward) {
  const { days, patients, rooms } = ward;
  const surgeons = ward.instance.surgeons.length;
  const [, poolDay, surgeonDay, surgeonTotal, theaterDay, mandatory, limits] = startsOf([
    rooms * days,
    2 * days,
    surgeons * days,
    surgeons,
    days,
    patients,
  ]);
  const worth = admissionWorth(ward);
  const slice = sliceOfMinutes(ward);
  const lowest = new Float64Array(limits).fill(LOWEST_MANDATORY_PRICE * worth, mandatory);
  const highest = Math.min(2 ** 26, HIGHEST_PRICE * uncappedAdmissionWorth(ward));
  /** The prices before rounding. They travel with a plan. */
  const exactPrice = new Float64Array(limits);
  /** Per bed, patient, or slice of minutes over the limit. */
  const price = new Int32Array(limits);
  const excess = new Int32Array(limits);
  const totals: Totals = { cost: 0, penalty: 0, shadow: 0, violations: 0, waiting: patients };

  let isAtCeiling = false;

  /** What `amount` minutes over a limit cost. */
  function overtimePenalty(limit: number, amount: number): number {
    return amount > 0 ? price[limit] * (((amount + slice - 1) / slice) | 0) : 0;
  }

  /** Multiplies the price of each violated limit by `rise`, and every other by `fall`. */
  function adaptPrices(rise: number, fall: number): void {
    // At the ceiling the other high prices come down instead, so a lasting violation is always repaired in the end.
    const deflation = isAtCeiling ? 1 / rise : 1;
    isAtCeiling = false;
    let penalty = 0;
    for (let limit = 0; limit < limits; limit++) {
      const amount = excess[limit];
      const change = amount > 0 ? rise : exactPrice[limit] > worth ? fall * deflation : fall;
      const adapted = exactPrice[limit] * change;
      if (adapted > highest) isAtCeiling = true;
      exactPrice[limit] = Math.max(lowest[limit], Math.min(adapted, highest));
      price[limit] = Math.ceil(exactPrice[limit]);
      if (amount === 0) continue;
      const inMinutes = limit >= surgeonDay && limit < mandatory;
      penalty += inMinutes ? overtimePenalty(limit, amount) : price[limit] * amount;
    }
    totals.penalty = penalty;
  }

  return {
    totals,
    /** Where each kind of limit begins in `price` and `excess`. Room-days begin at 0. */
    first: { poolDay, surgeonDay, surgeonTotal, theaterDay, mandatory },
    price,
    excess,
    exactPrice,
    /** What the annealing minimises. */
    energy: (): number => totals.cost + totals.penalty + totals.shadow,
    setExcess(limit: number, amount: number): void {
      totals.penalty += price[limit] * (amount - excess[limit]);
      totals.violations += amount - excess[limit];
      excess[limit] = amount;
    },
    overtimePenalty,
    setOvertime(limit: number, amount: number): void {
      totals.penalty += overtimePenalty(limit, amount) - overtimePenalty(limit, excess[limit]);
      // A surgeon's total only guides the search: the days' own overtime is what counts.
      if (limit < surgeonTotal || limit >= theaterDay) totals.violations += amount - excess[limit];
      excess[limit] = amount;
    },
    adaptPrices,
    /** Some violation remains even at the highest price. */
    isStuck: (): boolean => isAtCeiling,
    loadPrices(prices: Float64Array | null, lowestPrice: number): void {
      lowest.fill(lowestPrice, 0, mandatory);
      exactPrice.set(prices ?? lowest.map((floor) => Math.max(floor, FIRST_PRICE * worth)));
      adaptPrices(1, 1);
    },
  };
}

/** Overtime is priced in slices of about a fifth of the average surgery. */
function sliceOfMinutes({ minutes }: Ward): number {
  const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
  const mean = minutes.reduce((sum, value) => sum + value, 0) / Math.max(1, minutes.length);
  const step = minutes.reduce(gcd, 0) || 1;
  return step * Math.max(1, Math.round(mean / 5 / step));
}
