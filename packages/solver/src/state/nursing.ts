import type { Ward } from "@ihtc/ward";
import type { Beds } from "./beds.ts";
import { deficit } from "./branchless.ts";
import { createChanges } from "./changes.ts";
import { sizeOf } from "./groups.ts";
import type { Objective } from "./objective.ts";
import { firstNurses } from "./plan.ts";
import type { Scoring } from "./scoring.ts";
import type { Stays } from "./stays.ts";

/** The exact cost of the nurses: skill, continuity and workload. Empty room-shifts have a nurse too. */
export type Nursing = ReturnType<typeof createNursing>;

export function createNursing(ward: Ward, scoring: Scoring, stays: Stays, beds: Beds, objective: Objective) {
  const { days, shifts, shiftsPerDay, rooms, nurses, skillLevels, skill } = ward;
  const { careStart, workload, skillRequired } = ward;
  const { continuity: continuityWeight } = ward.weights;
  const { start, end, members } = beds.roommates;
  const { totals } = objective;

  const changes = createChanges(ward);
  /** Per room-shift. */
  const nurseOf = firstNurses(ward);
  /** Per room-shift, as it was before the move under way. */
  const settledNurse = nurseOf.slice();
  /** Per duty, the workload that the nurse can still take on; negative if overloaded. */
  const spare = ward.maxLoad.slice();
  /** Per `person * nurses + nurse`, in how many shifts the two meet. */
  const visits = ward.replanning?.pastVisits.slice() ?? new Int32Array(ward.persons * nurses);
  const roomLoad = new Int32Array(rooms * shifts);
  /** Per `roomShift * skillLevels + level`, the total shortfall under a nurse of that level. */
  const shortfall = new Int32Array(rooms * shifts * skillLevels);
  const dayOf = Int32Array.from({ length: shifts }, (_, shift) => Math.floor(shift / shiftsPerDay));
  const journal = new Int32Array(rooms * shifts);
  const isInJournal = new Uint8Array(rooms * shifts);
  let journalSize = 0;

  function isEmpty(room: number, shift: number): boolean {
    return sizeOf(beds.roommates, room * days + dayOf[shift]) === 0;
  }

  /** Returns the overload that this adds. */
  function addLoad(duty: number, load: number): number {
    const before = spare[duty];
    spare[duty] = before - load;
    return deficit(before - load) - deficit(before);
  }

  /** Starts (`sign` 1) or ends (−1) the care of a person, who has just entered or left the room. */
  function care(person: number, day: number, room: number, sign: number): void {
    const toCare = careStart[person] - day * shiftsPerDay;
    const lastShift = stays.end(person, day) * shiftsPerDay;
    let overloads = 0;
    let missingSkill = 0;
    let newNurses = 0;
    for (let shift = day * shiftsPerDay; shift < lastShift; shift++) {
      const roomShift = room * shifts + shift;
      const nurse = nurseOf[roomShift];
      const load = Math.imul(sign, workload[toCare + shift]);
      const required = skillRequired[toCare + shift];
      roomLoad[roomShift] += load;
      overloads += addLoad(shift * nurses + nurse, load);
      for (let level = 0; level < required; level++) {
        shortfall[roomShift * skillLevels + level] += sign * (required - level);
      }
      missingSkill += deficit(skill[nurse] - required);
      const met = visits[person * nurses + nurse];
      visits[person * nurses + nurse] = met + sign;
      newNurses += +(met === 0) - +(met + sign === 0);
    }
    totals.cost +=
      scoring.workloadWeight * overloads +
      scoring.skillWeight * Math.imul(sign, missingSkill) +
      continuityWeight * newNurses;
    if (changes !== null) totals.cost += sign * changesWhileAlone(person, day, room, +(sign > 0));
  }

  /** What the room's nurses cost as changes on the days of this stay that have `size` people in it: 1, or 0 once it has ended. */
  function changesWhileAlone(person: number, day: number, room: number, size: number): number {
    if (changes === null) return 0;
    const lastShift = stays.end(person, day) * shiftsPerDay;
    let cost = 0;
    for (let shift = day * shiftsPerDay; shift < lastShift; shift++) {
      if (sizeOf(beds.roommates, room * days + dayOf[shift]) !== size) continue;
      cost += changes.ofNurse(room * shifts + shift, nurseOf[room * shifts + shift]);
    }
    return cost;
  }

  /** The part of that which no other shift bears on: skill, and differing from the old plan. */
  function quoteFit(room: number, shift: number, nurse: number): number {
    const roomShift = room * shifts + shift;
    const levels = roomShift * skillLevels;
    const former = nurseOf[roomShift];
    const forSkill =
      scoring.skillWeight * (shortfall[levels + skill[nurse]] - shortfall[levels + skill[former]]);
    if (changes === null || isEmpty(room, shift)) return forSkill;
    return forSkill + changes.ofNurse(roomShift, nurse) - changes.ofNurse(roomShift, former);
  }

  function handOver(room: number, shift: number, nurse: number): void {
    const roomShift = room * shifts + shift;
    const former = nurseOf[roomShift];
    const roomDay = room * days + dayOf[shift];
    const load = roomLoad[roomShift];
    const overloads = addLoad(shift * nurses + former, 0 - load) + addLoad(shift * nurses + nurse, load);
    let newNurses = 0;
    for (let slot = start[roomDay]; slot < end[roomDay]; slot++) {
      const row = members[slot] * nurses;
      newNurses -= +(--visits[row + former] === 0);
      newNurses += +(visits[row + nurse]++ === 0);
    }
    totals.cost +=
      scoring.workloadWeight * overloads + continuityWeight * newNurses + quoteFit(room, shift, nurse);
    nurseOf[roomShift] = nurse;
  }

  return {
    nurseOf,
    settledNurse,
    spare,
    care,
    /** Gives a room-shift to a nurse. `keep` or `undo` ends the move. */
    assign(room: number, shift: number, nurse: number): void {
      const roomShift = room * shifts + shift;
      if (nurseOf[roomShift] === nurse) return;
      if (isInJournal[roomShift] === 0) journal[journalSize++] = roomShift;
      isInJournal[roomShift] = 1;
      handOver(room, shift, nurse);
    },
    keep(): void {
      while (journalSize > 0) {
        const roomShift = journal[--journalSize];
        isInJournal[roomShift] = 0;
        settledNurse[roomShift] = nurseOf[roomShift];
      }
    },
    undo(): void {
      while (journalSize > 0) {
        const roomShift = journal[--journalSize];
        const room = (roomShift / shifts) | 0;
        isInJournal[roomShift] = 0;
        handOver(room, roomShift - room * shifts, settledNurse[roomShift]);
      }
    },
    /** What `assign` would add for all but workload. */
    quoteCare(room: number, shift: number, nurse: number): number {
      const former = nurseOf[room * shifts + shift];
      const roomDay = room * days + dayOf[shift];
      let newNurses = 0;
      for (let slot = start[roomDay]; slot < end[roomDay]; slot++) {
        const row = members[slot] * nurses;
        newNurses += +(visits[row + nurse] === 0) - +(visits[row + former] === 1);
      }
      return continuityWeight * newNurses + quoteFit(room, shift, nurse);
    },
    /** By how many shifts the people in the room would know this nurse better than the one they have. */
    familiarity(room: number, shift: number, nurse: number): number {
      const former = nurseOf[room * shifts + shift];
      const roomDay = room * days + dayOf[shift];
      let gain = 0;
      for (let slot = start[roomDay]; slot < end[roomDay]; slot++) {
        const row = members[slot] * nurses;
        gain += visits[row + nurse] - visits[row + former] + 1;
      }
      return gain;
    },
    quoteFit,
    /** What passing `load` from one nurse to another would add. */
    quoteWorkload(shift: number, from: number, to: number, load: number): number {
      const giver = spare[shift * nurses + from];
      const taker = spare[shift * nurses + to];
      return (
        scoring.workloadWeight *
        (deficit(giver + load) - deficit(giver) + deficit(taker - load) - deficit(taker))
      );
    },
    changesWhileAlone,
    isEmpty,
    loadOf: (room: number, shift: number): number => roomLoad[room * shifts + shift],
  };
}
