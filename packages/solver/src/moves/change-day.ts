import type { MoveContext } from "../move-context/move-context.ts";
import { NONE } from "../move-context/picker.ts";
import { ANY_ROOM } from "../state/plan.ts";
import type { Move } from "./move.ts";

/** Admits a patient, drops one, or moves one to another day. */
export function changeDay({ pick, relocation }: MoveContext): Move {
  return (allowance) => {
    const patient = pick.patient();
    const day = pick.otherDay(patient);
    if (day === NONE) return false;
    relocation.add(patient, day, ANY_ROOM);
    return relocation.attempt(allowance);
  };
}
