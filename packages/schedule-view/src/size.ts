import { InputError, sum } from "@ihtc/basics";
import type { Instance } from "@ihtc/model";
import { showNumber } from "@ihtc/page";

/** About thirty times the largest official instance, and more than a browser would lay out in good time. */
const MOST_CELLS = 500_000;

export function bedCount({ rooms }: Instance): number {
  return sum(rooms.map(({ capacity }) => capacity));
}

export function checkSize(instance: Instance, label: string, medium: "page" | "workbook"): void {
  const { days, rooms, shiftTypes, theaters, surgeons } = instance;
  const cells =
    days * (bedCount(instance) + rooms.length * shiftTypes.length + theaters.length + surgeons.length);
  if (cells > MOST_CELLS) {
    throw new InputError(
      `${label}: too large for one ${medium}, which would have ${showNumber(cells)} cells; the limit is ${showNumber(MOST_CELLS)}`,
    );
  }
}
