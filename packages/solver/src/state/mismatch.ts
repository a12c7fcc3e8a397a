import { meanLoadIn, type Ward } from "@ihtc/ward";
import { deficit } from "./branchless.ts";
import type { Objective } from "./objective.ts";
import type { Stays } from "./stays.ts";
import { cappedWeights } from "./weights.ts";

/** Loads and values are in sixteenths: of the mean load, and of the skill weight. */
const STEPS = 16;
const ONE_LEVEL = STEPS * STEPS;
/** How many more nurses two roommates meet, for each arrival or departure of one within the other's stay. */
const NURSES_PER_TURNOVER = 0.3;

/**
 * What roommates are likely to add to each other's nursing cost, while the rooms have no nurses yet.
 * They share a nurse, so they do best if they need the same skill, and come and go on the same days.
 */
export function createMismatch(ward: Ward, stays: Stays, { totals }: Objective) {
  const { days, rooms, shiftsPerDay, careStart } = ward;
  const weights = cappedWeights(ward);
  // A "need" is one level of skill, above the lowest, in one shift.
  const levels = ward.skillLevels - 1;
  const needsPerDay = shiftsPerDay * levels;
  const skillValue = new Int32Array(days * needsPerDay);
  const load = new Int32Array(ward.workload.length * levels);
  const required = new Int32Array(load.length);
  const loadStep = STEPS / meanLoadIn(ward);
  for (let care = 0, need = 0; care < ward.workload.length; care++) {
    for (let level = 1; level <= levels; level++, need++) {
      load[need] = Math.round(loadStep * ward.workload[care]);
      required[need] = ONE_LEVEL * +(ward.skillRequired[care] >= level);
    }
  }
  /** Per room and need, the value of a skilled nurse's time less the shortfall that it prevents. */
  const balance = new Int32Array(rooms * days * needsPerDay);
  /** Per room-day: people in it, and those whose first and last day it is. */
  const present = new Int32Array(rooms * days);
  const arriving = new Int32Array(rooms * days);
  const leaving = new Int32Array(rooms * days);
  const booked = { regret: 0, turnovers: 0 };
  const [perRegret, perTurnover] = [weights.skill / ONE_LEVEL, NURSES_PER_TURNOVER * weights.continuity];
  const costOf = (regret: number, turnovers: number): number =>
    Math.floor(perRegret * regret + perTurnover * turnovers);

  /** A room gets a skilled nurse if its balance is negative. The regret is what each would gain by choosing alone. */
  function regretOf(person: number, day: number, room: number, sign: number): number {
    const toOwn = careStart[person] * levels - day * needsPerDay;
    const toRoom = room * days * needsPerDay;
    const last = stays.end(person, day) * needsPerDay;
    let regret = 0;
    for (let need = day * needsPerDay; need < last; need++) {
      const own = Math.imul(skillValue[need], load[toOwn + need]) - required[toOwn + need];
      const others = balance[toRoom + need] - (own & (sign >> 1));
      regret += deficit(own) + deficit(others) - deficit(own + others);
    }
    return regret;
  }

  /** The same whether the stay itself is counted in or not. */
  function turnoversOf(person: number, day: number, room: number): number {
    const first = room * days + day;
    const last = room * days + stays.end(person, day) - 1;
    let turnovers = present[first] - arriving[first] + present[last] - leaving[last];
    for (let roomDay = first; roomDay < last; roomDay++)
      turnovers += leaving[roomDay] + arriving[roomDay + 1];
    return turnovers;
  }

  /** Counts a stay in or out for the quotes alone. The opposite must follow. */
  function suppose(person: number, day: number, room: number, sign: number): void {
    if (day === days) return;
    const end = stays.end(person, day);
    const toOwn = careStart[person] * levels - day * needsPerDay;
    const toRoom = room * days * needsPerDay;
    for (let need = day * needsPerDay; need < end * needsPerDay; need++) {
      const own = Math.imul(skillValue[need], load[toOwn + need]) - required[toOwn + need];
      balance[toRoom + need] += Math.imul(sign, own);
    }
    for (let roomDay = room * days + day; roomDay < room * days + end; roomDay++) present[roomDay] += sign;
    arriving[room * days + day] += sign;
    leaving[room * days + end - 1] += sign;
  }

  return {
    /** Takes the forecast's `scarcity`, while nobody is in a room. */
    expect: (scarcity: Float64Array): void =>
      skillValue.set(scarcity.map((share) => Math.round(STEPS * share))),
    suppose,
    /** Begins (`sign` 1) or ends (−1) a stay. */
    book(person: number, day: number, room: number, sign: number): void {
      totals.cost -= costOf(booked.regret, booked.turnovers);
      booked.regret += Math.imul(sign, regretOf(person, day, room, sign));
      booked.turnovers += Math.imul(sign, turnoversOf(person, day, room));
      totals.cost += costOf(booked.regret, booked.turnovers);
      suppose(person, day, room, sign);
    },
    /** What beginning this stay would add (`sign` 1), or ending it would save (−1). */
    quote: (person: number, day: number, room: number, sign: number): number =>
      day === days ? 0 : costOf(regretOf(person, day, room, sign), turnoversOf(person, day, room)),
  };
}
