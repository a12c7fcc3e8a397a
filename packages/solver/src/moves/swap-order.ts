import type { MoveContext } from "../move-context/move-context.ts";
import { NONE } from "../move-context/picker.ts";
import { ANY_ROOM } from "../state/plan.ts";
import type { Move } from "./move.ts";

/** A patient, and one who arrives as that patient leaves, come in the other order. Together they fill the same bed. */
export function swapOrder({ ward, scoring, stays, random, pick, relocation, canEnter }: MoveContext): Move {
  const { days, out, patients, gender, stay } = ward;

  function arrivalAfter(patient: number, day: number): number {
    for (let tries = 0; tries < 4; tries++) {
      // A random patient's colleague is on a random surgeon's list.
      const next = scoring.hasRooms
        ? pick.roommate(stays.room[patient], day)
        : pick.colleague(random.below(patients), day);
      if (next !== NONE && stays.day[next] === day && gender[next] === gender[patient]) return next;
    }
    return NONE;
  }

  return (allowance) => {
    const patient = pick.patient();
    const day = stays.day[patient];
    const next = day + stay[patient] < days ? arrivalAfter(patient, day + stay[patient]) : NONE;
    if (next === NONE) return false;
    const later = Math.min(out, day + stay[next]);
    if (!canEnter(next, day) || !canEnter(patient, later)) return false;
    relocation.add(next, day, ANY_ROOM);
    relocation.add(patient, later, ANY_ROOM);
    return relocation.attempt(allowance);
  };
}
