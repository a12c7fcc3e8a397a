import { OFF_DUTY } from "@ihtc/ward";
import type { MoveContext } from "../move-context/move-context.ts";
import { NONE } from "../move-context/picker.ts";
import type { Move } from "./move.ts";

/** Like `callIn`, but a nurse who has no time makes some, by giving another room to the nurse who is replaced. */
export function tradeIn({ ward, stays, objective, nursing, pick, settleNurses }: MoveContext): Move {
  const { rooms, shifts, nurses, maxLoad, weights } = ward;
  const { nurseOf } = nursing;

  function takeOver(room: number, shift: number, nurse: number, most: number): boolean {
    const former = nurseOf[room * shifts + shift];
    const load = nursing.loadOf(room, shift);
    const fit = nursing.quoteFit(room, shift, nurse);
    if (fit > most) return false;
    let best = nursing.quoteWorkload(shift, former, nurse, load);
    let traded = NONE;
    for (let other = 0; other < rooms && best > 0; other++) {
      if (nurseOf[other * shifts + shift] !== nurse) continue;
      const cost =
        nursing.quoteWorkload(shift, former, nurse, load - nursing.loadOf(other, shift)) +
        nursing.quoteCare(other, shift, former);
      if (cost >= best) continue;
      best = cost;
      traded = other;
    }
    if (fit + best > most) return false;
    nursing.assign(room, shift, nurse);
    if (traded !== NONE) nursing.assign(traded, shift, former);
    return true;
  }

  return (allowance) => {
    const person = pick.inpatient();
    if (person === NONE) return false;
    const room = stays.room[person];
    const nurse = pick.nurseOnDuty(pick.shiftOf(person));

    const limit = objective.totals.cost + allowance;
    const end = stays.endShift(person);
    let taken = 0;
    for (let shift = stays.firstShift(person); shift < end; shift++) {
      if (maxLoad[shift * nurses + nurse] === OFF_DUTY || nurseOf[room * shifts + shift] === nurse) continue;
      taken += +takeOver(room, shift, nurse, allowance + weights.continuity);
    }
    return taken > 0 && settleNurses(limit);
  };
}
