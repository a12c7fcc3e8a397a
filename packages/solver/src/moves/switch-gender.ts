import type { MoveContext } from "../move-context/move-context.ts";
import type { Move } from "./move.ts";

/** Between two switches a room keeps its gender for at least so many days, or the pool would count beds that no stay fits in. */
const SHORTEST_RUN = 5;

/**
 * While each gender has a pool of beds: gives a room to the other gender, for a run of days or a part of it.
 * Often a second room goes the other way on about the same days, so that few beds change pool.
 */
export function switchGender({ ward, scoring, objective, pool, random }: MoveContext): Move {
  const { days, rooms } = ward;
  const { genders, occupants } = pool;

  function runStart(room: number, day: number): number {
    let start = day;
    while (start > 0 && genders[room * days + start - 1] === genders[room * days + day]) start--;
    return start;
  }

  function runEnd(room: number, day: number): number {
    let end = day + 1;
    while (end < days && genders[room * days + end] === genders[room * days + day]) end++;
    return end;
  }

  function hasUsableRuns(room: number): boolean {
    for (let start = 0, end = runEnd(room, 0); end < days; start = end, end = runEnd(room, end)) {
      if ((start > 0 && end - start < SHORTEST_RUN) || pool.hasOppositeSwitches(end)) return false;
    }
    return true;
  }

  /** Ends a move that has flipped `room`, by flipping about the same days of another room the other way. */
  function flipsOtherRoom(room: number, day: number, from: number, to: number, limit: number): boolean {
    const other = random.below(rooms);
    if (other === room || genders[other * days + day] !== genders[room * days + day]) return false;
    const first = Math.max(from - 1 + random.below(3), runStart(other, day));
    const end = Math.min(to === days ? to : to - 1 + random.below(3), runEnd(other, day));
    if (first >= end || occupants[other * days + first] > 0) return false;
    pool.flip(other, first, end);
    if (objective.energy() <= limit && hasUsableRuns(room) && hasUsableRuns(other)) return true;
    pool.flip(other, first, end);
    return false;
  }

  return (allowance) => {
    if (scoring.hasRooms || !scoring.hasRoomGenders) return false;
    const room = random.below(rooms);
    const day = random.below(days);
    const start = runStart(room, day);
    const end = runEnd(room, day);
    // Either a switch moves by one day, or the days around `day` are flipped.
    const isShift = random.bits() < 0;
    const from = random.bits() < 0 ? start : isShift ? end - 1 : day;
    const to = isShift ? from + 1 : random.bits() < 0 ? end : day + 1 + random.below(end - day);
    if (occupants[room * days + from] > 0) return false;

    const limit = objective.energy() + allowance;
    pool.flip(room, from, to);
    const isAccepted =
      isShift || random.below(4) === 0
        ? objective.energy() <= limit && hasUsableRuns(room)
        : flipsOtherRoom(room, day, from, to, limit);
    if (!isAccepted) pool.flip(room, from, to);
    return isAccepted;
  };
}
