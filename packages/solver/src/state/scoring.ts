import type { Ward } from "@ihtc/ward";
import { admissionWorth } from "./weights.ts";

/** How a stage of the search scores a plan. */
export interface Scoring {
  /** Otherwise the beds are pooled. */
  hasRooms: boolean;
  /** The plan gives each room a gender for each day. Pooled beds are split by it, and rooms are reserved by it. */
  hasRoomGenders: boolean;
  /** Rooms have nurses and theaters are packed. Otherwise both costs are estimates. */
  isExact: boolean;
  /** The estimate takes in how well roommates suit each other. It needs rooms, and a scoring that is not exact. */
  hasMismatch: boolean;
  /** Only exact scoring can do without it. */
  forecast: Forecast | null;
  /** From the relaxed ward, if that has been solved. */
  guidance: Guidance | null;
  /**
   * How much of its shadow cost an admission pays. An idle bed then loses less, so the search can take a patient
   * out and put another in, and a violation needs a lower price.
   */
  shadowShare: number;
  /** Under exact scoring. A heavy weight is brought in step by step, so these may be below the ward's. */
  skillWeight: number;
  workloadWeight: number;
  /** Of one bed too many, or one slice of overtime. */
  lowestPrice: number;
  /** No move may make the waiting list shorter than this. */
  fewestWaiting: number;
  /**
   * Continuity falls only when a nurse gives up the last shift with a patient. To lead there, single
   * changes of nurse may cost this much more for each shift by which the new nurse is the more familiar.
   */
  loyalty: number;
}

/** What the early stages use in place of nurses and rooms. */
export interface Forecast {
  /** Per admission, what the stay is likely to add to the nursing cost, short of overloading a whole shift. */
  readonly nursing: Int32Array;
  /** Per shift and level above the lowest: what a mean load of such a nurse's time is worth, in skill weights. */
  readonly scarcity: Float64Array;
  /** Per day, how many beds can be filled. */
  readonly beds: Int32Array;
}

export const LIKELY_DAYS = 64;

/** What a relaxed ward tells the search. */
export interface Guidance {
  /** Per admission, about what it costs by itself. */
  readonly ownCosts: Int32Array;
  /** Per admission, what its beds and its surgeon's minutes are worth to other patients. */
  readonly shadowCosts: Int32Array;
  /** Per patient, `LIKELY_DAYS` days to draw from, the better ones more often. */
  readonly likelyDays: Int32Array;
}

export function exactScoring(ward: Ward): Scoring {
  const lowestPrice = 0.1 * admissionWorth(ward);
  return {
    hasRooms: true,
    hasRoomGenders: false,
    isExact: true,
    hasMismatch: false,
    forecast: null,
    guidance: null,
    shadowShare: 0,
    lowestPrice,
    fewestWaiting: 0,
    loyalty: 0,
    skillWeight: ward.weights.skill,
    workloadWeight: ward.weights.workload,
  };
}
