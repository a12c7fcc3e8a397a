import { NONE } from "../search/picker.ts";
import { OFF_DUTY } from "../state/ward.ts";
import type { Move, Toolkit } from "./move.ts";

/** A nurse takes over a room in each shift of one person's stay in which she has the time and the skill. */
export function callIn({ ward, stays, ledger, nursing, random, pick, settleNurses }: Toolkit): Move {
  const { rooms, days, shifts, shiftsPerDay, nurses, maxLoad, weights } = ward;
  const { nurseOf } = nursing;
  return (allowance) => {
    const room = random.below(rooms);
    const day = random.below(days);
    const person = pick.roommate(room, day);
    if (person === NONE) return false;
    const nurse = pick.nurseOnDuty(day * shiftsPerDay + random.below(shiftsPerDay));

    const limit = ledger.totals.cost + allowance;
    const lastShift = stays.end(person, stays.day[person]) * shiftsPerDay;
    let taken = 0;
    for (let shift = stays.day[person] * shiftsPerDay; shift < lastShift; shift++) {
      const former = nurseOf[room * shifts + shift];
      if (maxLoad[shift * nurses + nurse] === OFF_DUTY || former === nurse) continue;
      const workload = nursing.quoteWorkload(shift, former, nurse, nursing.loadOf(room, shift));
      if (workload + nursing.quoteSkill(room, shift, nurse) > allowance + weights.continuity) continue;
      nursing.assign(room, shift, nurse);
      taken++;
    }
    return taken > 0 && settleNurses(limit);
  };
}
