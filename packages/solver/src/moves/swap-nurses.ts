import type { MoveContext } from "../move-context/move-context.ts";
import type { Move } from "./move.ts";

/** Two rooms swap nurses in one shift. */
export function swapNurses({ ward, nursing, scoring, random }: MoveContext): Move {
  const { rooms, shifts } = ward;
  return (allowance) => {
    const shift = random.below(shifts);
    const room = random.below(rooms);
    const otherRoom = random.below(rooms);
    const nurse = nursing.nurseOf[room * shifts + shift];
    const otherNurse = nursing.nurseOf[otherRoom * shifts + shift];
    if (nurse === otherNurse || nursing.isEmpty(room, shift)) return false;
    const load = nursing.loadOf(room, shift) - nursing.loadOf(otherRoom, shift);
    const care = nursing.quoteCare(room, shift, otherNurse) + nursing.quoteCare(otherRoom, shift, nurse);
    const familiarity =
      nursing.familiarity(room, shift, otherNurse) + nursing.familiarity(otherRoom, shift, nurse);
    const workload = nursing.quoteWorkload(shift, nurse, otherNurse, load);
    if (care + workload > allowance + scoring.loyalty * familiarity) return false;
    nursing.assign(room, shift, otherNurse);
    nursing.assign(otherRoom, shift, nurse);
    nursing.keep();
    return true;
  };
}
