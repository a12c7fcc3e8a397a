import type { MoveContext } from "../move-context/move-context.ts";
import { NONE } from "../move-context/picker.ts";
import { MOST_PATIENTS } from "../move-context/proposal.ts";
import type { Move } from "./move.ts";

/**
 * Two rooms swap all the patients who arrive within a run of days. The run grows until neither room's
 * later arrivals would meet them, or is cut short at random. Roommates stay together, with their nurses.
 */
export function swapRuns({ ward, stays, beds, random, pick, relocation, canUse }: MoveContext): Move {
  const { days, patients } = ward;
  const { start, end, members } = beds.roommates;
  let moved = 0;
  let lastDay = 0;

  function sendArrivals(day: number, from: number, to: number): boolean {
    for (let slot = start[from * days + day]; slot < end[from * days + day]; slot++) {
      const person = members[slot];
      if (stays.day[person] !== day || person >= patients) continue;
      if (!canUse(person, to) || ++moved > MOST_PATIENTS) return false;
      relocation.add(person, day, to);
      lastDay = Math.max(lastDay, stays.end(person, day));
    }
    return true;
  }

  return (allowance) => {
    const patient = pick.admitted();
    if (patient === NONE) return false;
    const room = stays.room[patient];
    const other = random.below(ward.rooms);
    if (room === other) return false;
    const firstDay = stays.day[patient];
    const cutOff = random.bits() < 0 ? days : firstDay + 1 + random.below(6);
    moved = 0;
    lastDay = firstDay + 1;
    for (let day = firstDay; day < lastDay && day < cutOff; day++) {
      if (!sendArrivals(day, room, other) || !sendArrivals(day, other, room)) return relocation.cancel();
    }
    return relocation.attempt(allowance);
  };
}
