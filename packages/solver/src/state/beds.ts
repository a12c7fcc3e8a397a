import { bedsPerRoom, needsBed, type Ward } from "@ihtc/ward";
import { deficit, isLess } from "./branchless.ts";
import { createChanges } from "./changes.ts";
import { createGroups, isFull, join, leave } from "./groups.ts";
import type { Objective } from "./objective.ts";
import type { Stays } from "./stays.ts";

/** The rooms, day by day: capacity, gender and age mix. */
export type Beds = ReturnType<typeof createBeds>;

/** How many people over capacity the search may put in a room, besides one for each pinned patient. */
const EXTRA_BEDS = 2;
/** The quote for a day in a room that is reserved for the other gender. */
const BARRED = 2 ** 24;

export function createBeds(ward: Ward, stays: Stays, objective: Objective) {
  const { days, rooms, gender, age, instance } = ward;
  const { price, totals } = objective;
  const ageWeight = ward.weights.ageMix;
  const ageGroups = instance.ageGroups.length;
  const capacity = bedsPerRoom(ward);
  const mostPeople = Array.from(capacity);
  const occupants = new Int32Array(rooms);
  for (const { room } of instance.occupants) mostPeople[room] = Math.max(mostPeople[room], ++occupants[room]);
  const extraBeds = EXTRA_BEDS + instance.patients.filter((_, patient) => needsBed(ward, patient)).length;
  /** Per room-day, who is in it. */
  const roommates = createGroups(mostPeople.flatMap((most) => Array<number>(days).fill(most + extraBeds)));
  const changes = createChanges(ward);
  const unavoidable = ward.replanning?.unavoidableExcess;

  /** Per `room * 2 + gender`, the first day without an occupant of the other gender. */
  const opensOn = new Int32Array(rooms * 2);
  instance.occupants.forEach(({ room, lengthOfStay }, index) => {
    const other = room * 2 + 1 - gender[ward.patients + index];
    opensOn[other] = Math.max(opensOn[other], lengthOfStay);
  });

  /** Words in a mask of rooms. */
  const words = (rooms + 31) >> 5;
  /** Per `(gender * days + day) * words`, a mask of the rooms that one more person would violate. */
  const closed = new Int32Array(2 * days * words);
  /** Per `roomDay * 2 + gender`. */
  const heads = new Int32Array(rooms * days * 2);
  /** Per `roomDay * ageGroups + age`. */
  const headsOfAge = new Int32Array(rooms * days * ageGroups);
  /** Per room-day, a bit for each age group in it. The model allows at most 30 groups. */
  const ages = new Int32Array(rooms * days);
  /** Per room-day, as the objective has it. */
  const ageSpread = new Int32Array(rooms * days);

  /** Per `roomDay * 2 + gender`, 1 if the room is reserved for the other gender. */
  const barred = new Int32Array(rooms * days * 2);

  function count(roomDay: number, ofGender: number, ofAge: number, sign: number): void {
    heads[roomDay * 2 + ofGender] += sign;
    const peers = headsOfAge[roomDay * ageGroups + ofAge] + sign;
    headsOfAge[roomDay * ageGroups + ofAge] = peers;
    ages[roomDay] = (ages[roomDay] & ~(1 << ofAge)) | (isLess(0, peers) << ofAge);
  }

  function review(room: number, day: number): void {
    const roomDay = room * days + day;
    const a = heads[roomDay * 2];
    const b = heads[roomDay * 2 + 1];
    const spread = spreadOf(ages[roomDay]);
    totals.cost += ageWeight * (spread - ageSpread[roomDay]);
    ageSpread[roomDay] = spread;
    const minority = a - deficit(b - a);
    const excess = deficit(capacity[room] - a - b) + minority;
    objective.setExcess(roomDay, unavoidable === undefined ? excess : deficit(unavoidable[roomDay] - excess));
    const isFull = isLess(capacity[room] - 1, a + b);
    const word = day * words + (room >> 5);
    closed[word] = (closed[word] & ~(1 << room)) | ((isFull | isLess(a, b) | barred[roomDay * 2]) << room);
    closed[word + days * words] =
      (closed[word + days * words] & ~(1 << room)) |
      ((isFull | isLess(b, a) | barred[roomDay * 2 + 1]) << room);
  }

  return {
    roommates,
    words,
    closed,
    /** While the rooms are empty: keeps each room-day for one gender in all quotes, or else for both. */
    reserve(genders: Int8Array | undefined): void {
      if (genders === undefined && !barred.includes(1)) return;
      barred.fill(0);
      for (let roomDay = 0; roomDay < rooms * days; roomDay++) {
        if (genders) barred[roomDay * 2 + 1 - genders[roomDay]] = 1;
        review(Math.floor(roomDay / days), roomDay % days);
      }
    },
    /**
     * False if a room-day of this stay is so overfull that nobody more may be tried in it, or has an occupant of
     * the other gender. Once outnumbered, an occupant is a violation that no one patient's move could lessen.
     */
    canHold(person: number, firstDay: number, room: number): boolean {
      if (firstDay < opensOn[room * 2 + gender[person]] && !needsBed(ward, person)) return false;
      const lastDay = stays.end(person, firstDay);
      for (let day = firstDay; day < lastDay; day++) if (isFull(roommates, room * days + day)) return false;
      return true;
    },
    enter(person: number, firstDay: number, room: number): void {
      if (changes !== null) totals.cost += changes.ofRoom(person, room);
      const lastDay = stays.end(person, firstDay);
      for (let day = firstDay; day < lastDay; day++) {
        join(roommates, room * days + day, person);
        count(room * days + day, gender[person], age[person], 1);
        review(room, day);
      }
    },
    vacate(person: number, firstDay: number, room: number): void {
      if (changes !== null) totals.cost -= changes.ofRoom(person, room);
      const lastDay = stays.end(person, firstDay);
      for (let day = firstDay; day < lastDay; day++) {
        leave(roommates, room * days + day, person);
        count(room * days + day, gender[person], age[person], -1);
        review(room, day);
      }
    },
    /** Counts a person in (`sign` 1) or out (−1) for the quotes alone. The opposite call must follow. */
    suppose(person: number, day: number, room: number, sign: number): void {
      const ownGender = gender[person];
      const ownAge = age[person];
      const last = room * days + stays.end(person, day);
      for (let roomDay = room * days + day; roomDay < last; roomDay++)
        count(roomDay, ownGender, ownAge, sign);
    },
    /** What this stay would add. It stops counting past `budget`. */
    quote(person: number, day: number, room: number, budget: number): number {
      const ownGender = gender[person];
      const ownAge = 1 << age[person];
      const lastBed = capacity[room] - 1;
      const last = room * days + stays.end(person, day);
      let cost = changes === null ? 0 : changes.ofRoom(person, room);
      for (let roomDay = room * days + day; roomDay < last && cost <= budget; roomDay++) {
        const same = heads[roomDay * 2 + ownGender];
        const other = heads[roomDay * 2 + 1 - ownGender];
        const present = ages[roomDay];
        cost +=
          BARRED * barred[roomDay * 2 + ownGender] +
          price[roomDay] * (isLess(lastBed, same + other) + isLess(same, other)) +
          ageWeight * (spreadOf(present | ownAge) - spreadOf(present));
      }
      return cost;
    },
    /** What ending this stay would save. */
    saving(person: number, day: number, room: number): number {
      const ownGender = gender[person];
      const ownAge = age[person];
      const last = room * days + stays.end(person, day);
      let cost = changes === null || day === days ? 0 : changes.ofRoom(person, room);
      for (let roomDay = room * days + day; roomDay < last; roomDay++) {
        const same = heads[roomDay * 2 + ownGender];
        const other = heads[roomDay * 2 + 1 - ownGender];
        const present = ages[roomDay];
        const without = present & ~(isLess(headsOfAge[roomDay * ageGroups + ownAge], 2) << ownAge);
        cost +=
          price[roomDay] * (isLess(capacity[room], same + other) + isLess(same - 1, other)) +
          ageWeight * (spreadOf(present) - spreadOf(without));
      }
      return cost;
    },
  };
}

/** The distance from the lowest bit of a mask to its highest; 0 for an empty one. */
function spreadOf(ages: number): number {
  return Math.clz32(ages & (0 - ages)) - Math.clz32(ages);
}
