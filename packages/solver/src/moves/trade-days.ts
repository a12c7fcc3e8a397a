import type { MoveContext } from "../move-context/move-context.ts";
import { NONE } from "../move-context/picker.ts";
import { ANY_ROOM } from "../state/plan.ts";
import type { Move } from "./move.ts";

/**
 * Two of a surgeon's lists, one of which may be the waiting list, trade a patient each. If the minutes
 * differ, a second patient often goes along with the shorter surgery.
 */
export function tradeDays({ ward, stays, random, pick, relocation, canEnter }: MoveContext): Move {
  const { minutes } = ward;
  return (allowance) => {
    const patient = pick.patient();
    const from = stays.day[patient];
    const to = pick.otherDay(patient);
    if (to === NONE) return false;
    const partner = pick.colleague(patient, to);
    if (partner === NONE || !canEnter(partner, from)) return false;
    relocation.add(patient, to, ANY_ROOM);
    relocation.add(partner, from, ANY_ROOM);

    if (minutes[patient] !== minutes[partner] && random.bits() < 0) {
      const shorter = minutes[patient] < minutes[partner] ? patient : partner;
      const destination = shorter === patient ? to : from;
      const companion = pick.colleagueTaking(
        shorter,
        stays.day[shorter],
        Math.abs(minutes[patient] - minutes[partner]),
      );
      if (companion !== shorter && canEnter(companion, destination))
        relocation.add(companion, destination, ANY_ROOM);
    }
    return relocation.attempt(allowance);
  };
}
