import type { MoveContext } from "../move-context/move-context.ts";
import { NONE } from "../move-context/picker.ts";
import { ANY_ROOM } from "../state/plan.ts";
import type { Move } from "./move.ts";

/** A patient takes someone's bed. Its holder goes to another room, another day, or the waiting list. */
export function takeBed({ ward, stays, random, pick, relocation, canEnter, canUse }: MoveContext): Move {
  const { out, patients, rooms } = ward;
  return (allowance) => {
    const patient = pick.patient();
    const ownDay = stays.day[patient];
    const day = ownDay !== out && random.below(4) === 0 ? ownDay : pick.otherDay(patient);
    const room = random.below(rooms);
    if (day === NONE || day === out || !canUse(patient, room)) return false;
    const holder = pick.roommate(room, day + random.below(stays.end(patient, day) - day));
    if (holder === NONE || holder === patient || holder >= patients) return false;

    const fate = random.below(3);
    const holderDay =
      fate === 0
        ? pick.otherDay(holder)
        : fate === 1 && canEnter(holder, ownDay)
          ? ownDay
          : stays.day[holder];
    if (holderDay === NONE) return false;
    relocation.add(patient, day, room);
    relocation.add(holder, holderDay, ANY_ROOM);
    return relocation.attempt(allowance);
  };
}
