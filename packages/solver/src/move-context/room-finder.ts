import type { Random } from "../state/random.ts";
import type { Timetable } from "../state/timetable.ts";

/**
 * Prices stays, and finds a cheap room for one, without changing anything.
 * `beforeCareQuote` is called whenever nursing is about to be priced.
 */
export function createRoomFinder(
  timetable: Timetable,
  random: Random,
  roomsTried: number,
  beforeCareQuote: () => void,
) {
  const { ward, scoring, stays, beds, careFinder, mismatch } = timetable;
  const { days, rooms, gender, isPossibleRoom } = ward;
  const { words, closed } = beds;
  const { least } = timetable.estimate;
  /** The rooms that the moving patients leave. */
  const vacated = new Int32Array(ward.patients);
  const found = { room: 0 };
  const possible = new Int32Array(ward.patients * words);
  for (let patient = 0; patient < ward.patients; patient++) {
    for (let room = 0; room < rooms; room++) {
      possible[patient * words + (room >> 5)] |= isPossibleRoom[patient * rooms + room] << room;
    }
  }
  const candidates = new Int32Array(rooms);

  /** What the stay adds, above the least that it can cost on that day. It stops counting past `budget`. */
  function quote(patient: number, day: number, room: number, budget: number): number {
    const bed = beds.quote(patient, day, room, budget);
    if (bed > budget || !(scoring.isExact || scoring.hasMismatch)) return bed;
    beforeCareQuote();
    if (scoring.hasMismatch) return bed + mismatch.quote(patient, day, room, 1);
    const floor = least[patient * (days + 1) + day];
    return bed + careFinder.quote(patient, day, room, budget - bed + floor) - floor;
  }

  /** Lists the rooms that are closed to the patient on exactly `closedDays` days of the stay: 0, 1 or 2. */
  function listRooms(patient: number, firstDay: number, closedDays: number): number {
    const lastDay = stays.end(patient, firstDay);
    let count = 0;
    for (let word = 0; word < words; word++) {
      let once = 0;
      let twice = 0;
      let thrice = 0;
      for (let day = firstDay; day < lastDay; day++) {
        const mask = closed[(gender[patient] * days + day) * words + word];
        thrice |= twice & mask;
        twice |= once & mask;
        once |= mask;
      }
      const exactly = closedDays === 0 ? ~once : closedDays === 1 ? once & ~twice : twice & ~thrice;
      for (let left = exactly & possible[patient * words + word]; left !== 0; left &= (left - 1) | 0) {
        candidates[count++] = word * 32 + 31 - Math.clz32(left & (0 - left));
      }
    }
    return count;
  }

  /** The quote of the cheapest room found, which is then `found.room`; more than `budget` if there is none. */
  function search(patient: number, day: number, budget: number, vacatedCount: number): number {
    let best = budget + 1;
    for (let i = 0; i < vacatedCount; i++) {
      if (isPossibleRoom[patient * rooms + vacated[i]] === 0) continue;
      const cost = quote(patient, day, vacated[i], best - 1);
      if (cost < best) {
        best = cost;
        found.room = vacated[i];
      }
    }
    for (let closedDays = 0; closedDays <= 2 && best > closedDays * scoring.lowestPrice; closedDays++) {
      let count = listRooms(patient, day, closedDays);
      for (let tries = Math.min(count, roomsTried); tries > 0 && best > 0; tries--) {
        const pick = count > 1 ? random.below(count) : 0;
        const room = candidates[pick];
        candidates[pick] = candidates[--count];
        const cost = quote(patient, day, room, best - 1);
        if (cost < best) {
          best = cost;
          found.room = room;
        }
      }
    }
    return best;
  }

  return { vacated, quote, search, found };
}
