import type { MoveContext } from "../move-context/move-context.ts";
import { NONE } from "../move-context/picker.ts";
import type { Move } from "./move.ts";

/** A nurse gives up a room for all of one person's stay. Each shift goes to whoever takes it most cheaply. */
export function sendOff({ ward, stays, objective, nursing, random, pick, settleNurses }: MoveContext): Move {
  const { shifts, weights } = ward;
  const { start: firstOnDuty, items: onDuty } = ward.onDuty;
  const { nurseOf } = nursing;

  function cheapestOther(room: number, shift: number, former: number): number {
    const load = nursing.loadOf(room, shift);
    const size = firstOnDuty[shift + 1] - firstOnDuty[shift];
    let best = former;
    let bestCost = 0;
    for (let i = 0, turn = random.below(size); i < size; i++, turn = turn + 1 === size ? 0 : turn + 1) {
      const nurse = onDuty[firstOnDuty[shift] + turn];
      if (nurse === former) continue;
      const cost = nursing.quoteWorkload(shift, former, nurse, load) + nursing.quoteCare(room, shift, nurse);
      if (best !== former && cost >= bestCost) continue;
      best = nurse;
      bestCost = cost;
    }
    return best;
  }

  return (allowance) => {
    const person = pick.inpatient();
    if (person === NONE) return false;
    const room = stays.room[person];
    const anchor = pick.shiftOf(person);
    const former = nurseOf[room * shifts + anchor];

    if (firstOnDuty[anchor + 1] - firstOnDuty[anchor] < 2) return false;

    const limit = objective.totals.cost + allowance;
    const end = stays.endShift(person);
    for (let shift = stays.firstShift(person); shift < end; shift++) {
      if (nurseOf[room * shifts + shift] !== former) continue;
      nursing.assign(room, shift, cheapestOther(room, shift, former));
      if (objective.totals.cost > limit + 3 * weights.continuity) break;
    }
    return settleNurses(limit);
  };
}
