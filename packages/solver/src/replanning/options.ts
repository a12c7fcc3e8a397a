import { InputError } from "@ihtc/basics";
import type { Instance } from "@ihtc/model";
import type { ChangePrices } from "@ihtc/ward";
import type { SearchOptions } from "../run/options.ts";
import { uncappedAdmissionWorth } from "../state/weights.ts";

export interface ReplanOptions extends SearchOptions {
  /** The first day that may change; 0 by default. */
  readonly fromDay?: number;
  /** `ID` keeps a patient's admission, and `ID:day`, `ID:room` or `ID:theater` a part. `ID:day=4` sets one. */
  readonly pins?: readonly string[];
  /** The price of moving a patient's day. By default half of what an admission is worth, by the weights. */
  readonly changeCost?: number;
}

/** As for a weight. */
const HIGHEST_CHANGE_COST = 1e6;

export function firstOpenDay({ days }: Instance, options: ReplanOptions): number {
  const fromDay = options.fromDay ?? 0;
  if (Number.isInteger(fromDay) && fromDay >= 0 && fromDay < days) return fromDay;
  throw new InputError(
    `there is no day ${fromDay} to replan from: the instance has the days 0 to ${days - 1}`,
  );
}

/** Rounded up, since costs are whole numbers and no change should be free unless all are. */
export function changePrices({ weights }: Instance, options: ReplanOptions): ChangePrices {
  const day =
    options.changeCost ??
    Math.min(HIGHEST_CHANGE_COST, uncappedAdmissionWorth({ weights, replanning: null }) / 2);
  if (!(day >= 0 && day <= HIGHEST_CHANGE_COST)) {
    throw new InputError(`the change cost must be a number from 0 to ${HIGHEST_CHANGE_COST}, not ${day}`);
  }
  return {
    days: Math.ceil(day),
    rooms: Math.ceil(day / 3),
    theaters: Math.ceil(day / 10),
    calledOff: 2 * Math.ceil(day),
    admitted: Math.ceil(day),
    nurses: Math.ceil(day / 50),
  };
}
