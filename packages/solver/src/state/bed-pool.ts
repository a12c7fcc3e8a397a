import { bedsPerRoom, type Ward } from "@ihtc/ward";
import { deficit, isLess } from "./branchless.ts";
import type { Objective } from "./objective.ts";
import type { Stays } from "./stays.ts";
import { admissionWorth } from "./weights.ts";

/** In units of `admissionWorth`. The fewer switches of gender there are, the more surely a pool's patients find rooms. */
const COST_OF_A_SWITCH = 0.09;
/** A bed that is free for fewer days than this, before its room first switches, is of no use. */
const DAYS_FOR_A_STAY = 4;

/**
 * The ward's beds without their rooms, for the stages in which patients have no rooms yet. They are one pool,
 * or one for each gender. In that case each room has a gender on each day, and its beds are in that gender's pool.
 */
export function createBedPool(ward: Ward, stays: Stays, objective: Objective) {
  const { days, rooms } = ward;
  const { price, totals } = objective;
  const firstLimit = objective.first.poolDay;
  const capacity = bedsPerRoom(ward);
  const switchCost = Math.round(COST_OF_A_SWITCH * admissionWorth(ward));
  /** Per pool-day, which is `pool * days + day`; negative if overfull. */
  const free = new Int32Array(2 * days);
  /** Per person, where the days of that person's pool begin. */
  const rowOf = new Int32Array(ward.persons);
  /** Per room-day. */
  const genders = new Int8Array(rooms * days);
  /** Per pool-day, the rooms that switch to this pool. */
  const switches = new Int32Array(2 * days);
  /** Per room-day. */
  const occupants = new Int32Array(rooms * days);
  for (const { room, lengthOfStay } of ward.instance.occupants) {
    for (let day = 0; day < Math.min(days, lengthOfStay); day++) occupants[room * days + day]++;
  }
  let isSplit = false;

  /** Counts a stay in or out for the quotes alone, and returns what that adds. The opposite must follow. */
  function suppose(person: number, day: number, sign: number): number {
    const last = rowOf[person] + stays.end(person, day);
    let added = 0;
    for (let poolDay = rowOf[person] + day; poolDay < last; poolDay++) {
      const before = free[poolDay];
      free[poolDay] = before - sign;
      added += price[firstLimit + poolDay] * (deficit(before - sign) - deficit(before));
    }
    return added;
  }

  /** Counts a room's beds and switches in (`sign` 1) or out (−1). */
  function countRoom(room: number, sign: number): void {
    const row = room * days;
    let firstSwitch = 1;
    while (firstSwitch < days && genders[row + firstSwitch] === genders[row]) firstSwitch++;
    const lastArrival = firstSwitch < days ? firstSwitch - DAYS_FOR_A_STAY : days;
    const usable = lastArrival < 0 ? 0 : capacity[room] - occupants[row + Math.min(lastArrival, days - 1)];
    for (let day = 0; day < days; day++) {
      const poolDay = genders[row + day] * days + day;
      const beds = day > lastArrival && day < firstSwitch ? usable + occupants[row + day] : capacity[room];
      free[poolDay] += Math.imul(sign, beds);
      if (day === 0 || genders[row + day] === genders[row + day - 1]) continue;
      switches[poolDay] += sign;
      totals.cost += Math.imul(sign, switchCost);
    }
  }

  return {
    genders,
    occupants,
    suppose,
    /** While the pool is empty: makes one pool of `beds` on each day, or else two by the rooms' genders. */
    reset(beds: ArrayLike<number>, roomGenders: Int8Array | undefined): void {
      for (let room = 0; isSplit && room < rooms; room++) countRoom(room, -1);
      isSplit = roomGenders !== undefined;
      rowOf.set(ward.gender.map((gender) => (isSplit ? gender * days : 0)));
      free.fill(0);
      if (roomGenders) genders.set(roomGenders);
      else free.set(beds);
      for (let room = 0; isSplit && room < rooms; room++) countRoom(room, 1);
    },
    /** Gives a room to the other gender, from one day up to another. */
    flip(room: number, from: number, to: number): void {
      countRoom(room, -1);
      for (let day = from; day < to; day++) genders[room * days + day] ^= 1;
      countRoom(room, 1);
      for (let poolDay = 0; poolDay < 2 * days; poolDay++)
        objective.setExcess(firstLimit + poolDay, deficit(free[poolDay]));
    },
    /** The pools cannot tell whether the rooms that trade genders on such a day are empty overnight. */
    hasOppositeSwitches: (day: number): boolean => switches[day] > 0 && switches[days + day] > 0,
    /** Begins (`sign` 1) or ends (−1) a stay. */
    book(person: number, day: number, sign: number): void {
      suppose(person, day, sign);
      const last = rowOf[person] + stays.end(person, day);
      for (let poolDay = rowOf[person] + day; poolDay < last; poolDay++)
        objective.setExcess(firstLimit + poolDay, deficit(free[poolDay]));
    },
    /** What ending this stay would save. */
    saving(person: number, day: number): number {
      const last = rowOf[person] + stays.end(person, day);
      let saved = 0;
      for (let poolDay = rowOf[person] + day; poolDay < last; poolDay++)
        saved += price[firstLimit + poolDay] * isLess(free[poolDay], 0);
      return saved;
    },
  };
}
