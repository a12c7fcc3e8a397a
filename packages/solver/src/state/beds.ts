import { createGroups, type Groups, isFull, join, leave } from "./groups.ts";
import type { Ledger } from "./ledger.ts";
import type { Stays } from "./stays.ts";
import type { Ward } from "./ward.ts";

/** The rooms, day by day: capacity, gender and age mix. */
export interface Beds {
  /** Per room-day, who is in it. */
  readonly roommates: Groups;
  /** Words in a mask of rooms. */
  readonly words: number;
  /** Per `(gender * days + day) * words`, a mask of the rooms that one more person would violate. */
  readonly closed: Int32Array;
  /** False if a room-day of this stay is so overfull that nobody more may be tried in it. */
  canHold(person: number, day: number, room: number): boolean;
  enter(person: number, day: number, room: number): void;
  vacate(person: number, day: number, room: number): void;
  /** What this stay would add once the moving patients have gone. It stops counting past `budget`. */
  quote(person: number, day: number, room: number, budget: number): number;
  /** The same, and quicker, for a room that no moving patient is in. */
  quoteUntouched(person: number, day: number, room: number, budget: number): number;
}

/** How many people over capacity the search may put in a room. */
const EXTRA_BEDS = 2;
const NO_AGE = 2 ** 20;

export function createBeds(ward: Ward, stays: Stays, ledger: Ledger): Beds {
  const { days, rooms, gender, age, instance } = ward;
  const { isMoving } = stays;
  const { price, totals } = ledger;
  const ageWeight = ward.weights.ageMix;
  const capacity = Int32Array.from(instance.rooms, (room) => Math.min(room.capacity, ward.persons));
  const mostPeople = Array.from(capacity);
  const occupants = new Int32Array(rooms);
  for (const { room } of instance.occupants) mostPeople[room] = Math.max(mostPeople[room], ++occupants[room]);
  const roommates = createGroups(mostPeople.flatMap((most) => Array<number>(days).fill(most + EXTRA_BEDS)));
  const { start, end, members } = roommates;

  const words = (rooms + 31) >> 5;
  const closed = new Int32Array(2 * days * words);
  /** Per `roomDay * 2 + gender`, the violations that one more person would add. */
  const clashes = new Int32Array(rooms * days * 2);
  /** An empty room-day spans every age, so that entering it is free. */
  const youngest = new Int32Array(rooms * days);
  const oldest = new Int32Array(rooms * days).fill(NO_AGE);
  const ageSpread = new Int32Array(rooms * days);

  function review(room: number, day: number): void {
    const roomDay = room * days + day;
    const people = end[roomDay] - start[roomDay];
    let ofGenderB = 0;
    let low = NO_AGE;
    let high = 0;
    for (let slot = start[roomDay]; slot < end[roomDay]; slot++) {
      const person = members[slot];
      ofGenderB += gender[person];
      low = Math.min(low, age[person]);
      high = Math.max(high, age[person]);
    }
    const ofGenderA = people - ofGenderB;
    const spread = Math.max(0, high - low);
    totals.cost += ageWeight * (spread - ageSpread[roomDay]);
    ageSpread[roomDay] = spread;
    youngest[roomDay] = Math.min(low, high);
    oldest[roomDay] = Math.max(low, high);
    ledger.setExcess(roomDay, Math.max(0, people - capacity[room]) + Math.min(ofGenderA, ofGenderB));
    const full = +(people >= capacity[room]);
    setClashes(room, day, 0, full + +(ofGenderA < ofGenderB));
    setClashes(room, day, 1, full + +(ofGenderB < ofGenderA));
  }

  function setClashes(room: number, day: number, newcomer: number, count: number): void {
    clashes[(room * days + day) * 2 + newcomer] = count;
    const word = (newcomer * days + day) * words + (room >> 5);
    closed[word] = (closed[word] & ~(1 << room)) | (+(count > 0) << room);
  }

  function quote(person: number, day: number, room: number, budget: number): number {
    const ownAge = age[person];
    const ownGender = gender[person];
    const last = room * days + stays.end(person, day);
    let cost = 0;
    for (let roomDay = room * days + day; roomDay < last && cost <= budget; roomDay++) {
      let people = 0;
      let others = 0;
      let low = NO_AGE;
      let high = 0;
      for (let slot = start[roomDay]; slot < end[roomDay]; slot++) {
        const roommate = members[slot];
        if (isMoving[roommate] === 1) continue;
        people++;
        others += gender[roommate] ^ ownGender;
        low = Math.min(low, age[roommate]);
        high = Math.max(high, age[roommate]);
      }
      if (people === 0) continue;
      cost += price[roomDay] * (+(people >= capacity[room]) + +(people < 2 * others));
      cost += ageWeight * Math.max(0, low - ownAge, ownAge - high);
    }
    return cost;
  }

  function quoteUntouched(person: number, day: number, room: number, budget: number): number {
    const ownAge = age[person];
    const ownGender = gender[person];
    const last = room * days + stays.end(person, day);
    let cost = 0;
    for (let roomDay = room * days + day; roomDay < last && cost <= budget; roomDay++) {
      cost += price[roomDay] * clashes[roomDay * 2 + ownGender];
      cost += ageWeight * Math.max(0, youngest[roomDay] - ownAge, ownAge - oldest[roomDay]);
    }
    return cost;
  }

  return {
    roommates,
    words,
    closed,
    canHold(person, firstDay, room) {
      for (let day = firstDay; day < stays.end(person, firstDay); day++) {
        if (isFull(roommates, room * days + day)) return false;
      }
      return true;
    },
    enter(person, firstDay, room) {
      for (let day = firstDay; day < stays.end(person, firstDay); day++) {
        join(roommates, room * days + day, person);
        review(room, day);
      }
    },
    vacate(person, firstDay, room) {
      for (let day = firstDay; day < stays.end(person, firstDay); day++) {
        leave(roommates, room * days + day, person);
        review(room, day);
      }
    },
    quote,
    quoteUntouched,
  };
}
