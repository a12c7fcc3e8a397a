import { admissionWorth } from "./ledger.ts";
import type { Ward } from "./ward.ts";

/** How a stage of the search judges a plan. */
export interface Rules {
  /** Rooms have nurses and theaters are packed. Otherwise both costs are estimates. */
  isExact: boolean;
  /** Of one bed too many, or one slice of overtime. */
  lowestPrice: number;
  /** No move may make the waiting list shorter than this. */
  fewestWaiting: number;
  /**
   * Continuity falls only when a nurse gives up her last shift with a patient. To lead there, single
   * changes of nurse may cost this much more for each shift by which the new nurse is the more familiar.
   */
  loyalty: number;
}

export function exactRules(ward: Ward): Rules {
  return { isExact: true, lowestPrice: 0.1 * admissionWorth(ward), fewestWaiting: 0, loyalty: 0 };
}
