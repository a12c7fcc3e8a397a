import type { MoveContext } from "../move-context/move-context.ts";
import type { Move } from "./move.ts";

/** Gives one room-shift to another nurse. */
export function changeNurse({ ward, scoring, nursing, random, pick }: MoveContext): Move {
  const { rooms, shifts } = ward;
  return (allowance) => {
    const room = random.below(rooms);
    const shift = random.below(shifts);
    if (nursing.isEmpty(room, shift)) return false;
    const former = nursing.nurseOf[room * shifts + shift];
    const nurse = pick.nurseForShift(room, shift);
    if (nurse === former) return false;
    const workload = nursing.quoteWorkload(shift, former, nurse, nursing.loadOf(room, shift));
    const pull = scoring.loyalty * nursing.familiarity(room, shift, nurse);
    if (workload + nursing.quoteCare(room, shift, nurse) > allowance + pull) return false;
    nursing.assign(room, shift, nurse);
    nursing.keep();
    return true;
  };
}
