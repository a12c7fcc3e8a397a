import type { MoveContext } from "../move-context/move-context.ts";
import { NONE } from "../move-context/picker.ts";
import { ANY_ROOM } from "../state/plan.ts";
import type { Move } from "./move.ts";

/** A patient takes the day of another of the same surgeon, who moves on, perhaps in place of a third. */
export function rotateDays({ ward, stays, random, pick, relocation, canEnter }: MoveContext): Move {
  return (allowance) => {
    const first = pick.patient();
    const firstDay = stays.day[first];
    const secondDay = pick.otherDay(first);
    if (secondDay === NONE) return false;
    const second = pick.colleagueTaking(first, secondDay, ward.minutes[first]);
    if (second === NONE) return false;
    const thirdDay = pick.otherDay(second);
    if (thirdDay === NONE || thirdDay === firstDay) return false;
    relocation.add(first, secondDay, ANY_ROOM);
    relocation.add(second, thirdDay, ANY_ROOM);

    const third = random.below(4) > 0 ? pick.colleagueTaking(first, thirdDay, ward.minutes[second]) : NONE;
    if (third !== NONE && canEnter(third, firstDay)) relocation.add(third, firstDay, ANY_ROOM);
    return relocation.attempt(allowance);
  };
}
