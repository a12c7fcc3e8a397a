import { OFF_DUTY } from "@ihtc/ward";
import type { MoveContext } from "../move-context/move-context.ts";
import { NONE } from "../move-context/picker.ts";
import type { Move } from "./move.ts";

/** A nurse takes over a room for one person's stay, in each shift where time and skill allow it. */
export function callIn({ ward, stays, objective, nursing, pick, settleNurses }: MoveContext): Move {
  const { shifts, nurses, maxLoad, weights } = ward;
  const { nurseOf } = nursing;
  return (allowance) => {
    const person = pick.inpatient();
    if (person === NONE) return false;
    const room = stays.room[person];
    const nurse = pick.nurseOnDuty(pick.shiftOf(person));

    const limit = objective.totals.cost + allowance;
    const end = stays.endShift(person);
    let taken = 0;
    for (let shift = stays.firstShift(person); shift < end; shift++) {
      const former = nurseOf[room * shifts + shift];
      if (maxLoad[shift * nurses + nurse] === OFF_DUTY || former === nurse) continue;
      const workload = nursing.quoteWorkload(shift, former, nurse, nursing.loadOf(room, shift));
      if (workload + nursing.quoteFit(room, shift, nurse) > allowance + weights.continuity) continue;
      nursing.assign(room, shift, nurse);
      taken++;
    }
    return taken > 0 && settleNurses(limit);
  };
}
