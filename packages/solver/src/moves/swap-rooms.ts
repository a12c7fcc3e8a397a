import type { MoveContext } from "../move-context/move-context.ts";
import { NONE } from "../move-context/picker.ts";
import type { Move } from "./move.ts";

/** Two patients whose stays overlap swap rooms. */
export function swapRooms({ ward, stays, random, pick, relocation, canUse }: MoveContext): Move {
  return (allowance) => {
    const patient = pick.admitted();
    if (patient === NONE) return false;
    const day = stays.day[patient];
    const ownRoom = stays.room[patient];
    const room = random.below(ward.rooms);
    if (room === ownRoom || !canUse(patient, room)) return false;
    const partner = pick.roommate(room, day + random.below(stays.end(patient, day) - day));
    if (partner === NONE || partner >= ward.patients || !canUse(partner, ownRoom)) return false;
    relocation.add(patient, day, room);
    relocation.add(partner, stays.day[partner], ownRoom);
    return relocation.attempt(allowance);
  };
}
