import { NONE } from "../search/picker.ts";
import { OFF_DUTY } from "../state/ward.ts";
import type { Move, Toolkit } from "./move.ts";

/** Two nurses swap two rooms, in every shift of one person's stay that both of them work. */
export function swapRounds({ ward, stays, ledger, nursing, random, pick, settleNurses }: Toolkit): Move {
  const { rooms, days, shifts, shiftsPerDay, nurses, maxLoad } = ward;
  const { nurseOf } = nursing;
  return (allowance) => {
    const room = random.below(rooms);
    const day = random.below(days);
    const person = pick.roommate(room, day);
    if (person === NONE) return false;
    const anchor = day * shiftsPerDay + random.below(shiftsPerDay);
    const otherRoom = random.below(rooms);
    const nurse = nurseOf[room * shifts + anchor];
    const otherNurse = nurseOf[otherRoom * shifts + anchor];
    if (nurse === otherNurse) return false;

    const limit = ledger.totals.cost + allowance;
    const lastShift = stays.end(person, stays.day[person]) * shiftsPerDay;
    for (let shift = stays.day[person] * shiftsPerDay; shift < lastShift; shift++) {
      if (maxLoad[shift * nurses + nurse] === OFF_DUTY || maxLoad[shift * nurses + otherNurse] === OFF_DUTY)
        continue;
      if (nurseOf[room * shifts + shift] === nurse) nursing.assign(room, shift, otherNurse);
      if (nurseOf[otherRoom * shifts + shift] === otherNurse) nursing.assign(otherRoom, shift, nurse);
    }
    return settleNurses(limit);
  };
}
