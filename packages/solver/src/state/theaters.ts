import type { Ward } from "@ihtc/ward";
import type { Groups } from "./groups.ts";
import type { Objective } from "./objective.ts";
import { scramble } from "./random.ts";
import { createTheaterPacker } from "./theater-packer.ts";
import { createTheaterRepacker } from "./theater-repacker.ts";

const PACKING_STEPS = 150;
const CACHE_SLOTS = 1 << 17;

/**
 * The theaters' cost per day. Who goes to which theater is no part of the search: it follows from the
 * day's surgeries. Moves are screened against the fewest theaters that cover the minutes, and only the
 * promising ones pay for a real packing, which is remembered by a hash of the day's surgeries.
 */
export function createTheaters(ward: Ward, objective: Objective, lists: Groups) {
  const { days, minutes, weights } = ward;
  const { theaters, surgeons } = ward.instance;
  const { totals } = objective;
  const firstLimit = objective.first.theaterDay;
  const packer = ward.replanning ? createTheaterRepacker(ward, ward.replanning) : createTheaterPacker(ward);

  /** Per `day * stride + n`, the minutes of that day's n longest sessions. */
  const stride = theaters.length + 1;
  const reach = new Int32Array(days * stride);
  for (let day = 0; day < days; day++) {
    const sessions = theaters.map((theater) => theater.availableMinutes[day]).sort((a, b) => b - a);
    for (let n = 0; n < sessions.length; n++) {
      reach[day * stride + n + 1] = Math.min(2 ** 31 - 1, reach[day * stride + n] + sessions[n]);
    }
  }

  const booked = new Int32Array(days);
  const cost = new Int32Array(days);
  // A surgeon's surgeries of one length pack alike, unless each has an old theater of its own.
  const kind = ward.replanning ? minutes.map((_, patient) => patient) : ward.surgeon;
  const slotKey = minutes.map((length, patient) => scramble(scramble(kind[patient] + 1) + length));
  const checkKey = minutes.map((length, patient) => scramble(scramble(~length) - kind[patient]));
  const slotHash = Int32Array.from(booked, (_, day) => scramble(day + 1));
  const checkHash = Int32Array.from(booked, (_, day) => scramble(-day - 1));
  /** Four numbers per slot: both hashes, the cost and the overtime. */
  const cache = new Int32Array(CACHE_SLOTS * 4);

  function leastCost(day: number, total: number): number {
    let open = 0;
    while (open < stride - 1 && reach[day * stride + open] < total) open++;
    return weights.openTheater * open;
  }

  function leastOvertime(day: number, total: number): number {
    return Math.max(0, total - reach[day * stride + stride - 1]);
  }

  function pack(day: number): void {
    let count = 0;
    for (let surgeon = 0; surgeon < surgeons.length; surgeon++) {
      const list = surgeon * (days + 1) + day;
      for (let slot = lists.start[list]; slot < lists.end[list]; slot++) {
        packer.patients[count++] = lists.members[slot];
      }
    }
    packer.pack(day, count, PACKING_STEPS);
  }

  function settle(day: number, newCost: number, overtime: number): void {
    totals.cost += newCost - cost[day];
    cost[day] = newCost;
    objective.setOvertime(firstLimit + day, overtime);
  }

  return {
    /** Adds (`sign` 1) or takes away (−1) a surgery. `review` must follow. */
    book(patient: number, day: number, sign: number): void {
      booked[day] += sign * minutes[patient];
      slotHash[day] += Math.imul(sign, slotKey[patient]);
      checkHash[day] += Math.imul(sign, checkKey[patient]);
    },
    /** Brings the day's cost up to date: by a real packing, or from the minutes alone. */
    review(day: number, packed: boolean): void {
      if (!packed) {
        settle(day, leastCost(day, booked[day]), leastOvertime(day, booked[day]));
        return;
      }
      const slot = (slotHash[day] & (CACHE_SLOTS - 1)) * 4;
      if (cache[slot] !== slotHash[day] || cache[slot + 1] !== checkHash[day]) {
        pack(day);
        cache[slot] = slotHash[day];
        cache[slot + 1] = checkHash[day];
        cache[slot + 2] = packer.result.cost;
        cache[slot + 3] = packer.result.overtime;
      }
      settle(day, cache[slot + 2], cache[slot + 3]);
    },
    /** The least by which the day's cost changes with `added` more minutes. */
    quote(day: number, added: number): number {
      const total = booked[day] + added;
      const limit = firstLimit + day;
      const penalty = objective.overtimePenalty(limit, leastOvertime(day, total));
      return (
        leastCost(day, total) -
        cost[day] +
        penalty -
        objective.overtimePenalty(limit, objective.excess[limit])
      );
    },
    /** The theater of each admitted patient. */
    assign(): Int32Array {
      for (let day = 0; day < days; day++) pack(day);
      return packer.theaterOf.slice();
    },
  };
}
