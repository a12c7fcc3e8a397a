import { NONE } from "../search/picker.ts";
import { OFF_DUTY } from "../state/ward.ts";
import type { Move, Toolkit } from "./move.ts";

/** A nurse hands a room over to a colleague, in every shift of one person's stay that both of them work. */
export function handOver({ ward, stays, ledger, nursing, random, pick, settleNurses }: Toolkit): Move {
  const { rooms, days, shifts, shiftsPerDay, nurses, maxLoad } = ward;
  const { nurseOf } = nursing;
  return (allowance) => {
    const room = random.below(rooms);
    const day = random.below(days);
    const person = pick.roommate(room, day);
    if (person === NONE) return false;
    const anchor = day * shiftsPerDay + random.below(shiftsPerDay);
    const former = nurseOf[room * shifts + anchor];
    const nurse = pick.nurseOnDuty(anchor);
    if (nurse === former) return false;

    const limit = ledger.totals.cost + allowance;
    const lastShift = stays.end(person, stays.day[person]) * shiftsPerDay;
    for (let shift = stays.day[person] * shiftsPerDay; shift < lastShift; shift++) {
      if (nurseOf[room * shifts + shift] !== former || maxLoad[shift * nurses + nurse] === OFF_DUTY) continue;
      nursing.assign(room, shift, nurse);
    }
    return settleNurses(limit);
  };
}
