import type { MoveContext } from "../move-context/move-context.ts";
import { NONE } from "../move-context/picker.ts";
import type { Move } from "./move.ts";

/** Moves a patient to another room for the same days. */
export function changeRoom({ ward, stays, random, pick, relocation, canUse }: MoveContext): Move {
  return (allowance) => {
    const patient = pick.admitted();
    const room = random.below(ward.rooms);
    if (patient === NONE || room === stays.room[patient] || !canUse(patient, room)) return false;
    relocation.add(patient, stays.day[patient], room);
    return relocation.attempt(allowance);
  };
}
