import { ANY_ROOM } from "../state/plan.ts";
import type { Random } from "../state/random.ts";
import type { Timetable } from "../state/timetable.ts";
import type { Proposal } from "./proposal.ts";
import { createRoomFinder } from "./room-finder.ts";

/**
 * Turns most proposals down without making them: first on their days alone, then on quotes for their
 * rooms. It may err either way, since only making the change accepts it.
 */
export function createScreening(
  timetable: Timetable,
  proposal: Proposal,
  random: Random,
  roomsTried: number,
) {
  const { ward, scoring, stays, beds, pool, surgeries, careFinder, estimate, mismatch } = timetable;
  const { days, out } = ward;
  const { settledDay, settledRoom } = stays;
  const { least, likely } = estimate;
  const { patients, days: newDay, rooms: newRoom } = proposal;
  const rooms = createRoomFinder(timetable, random, roomsTried, supposeCareEnded);
  const bedSaving = new Int32Array(ward.patients);
  const careSaving = new Int32Array(ward.patients);
  const mismatchSaving = new Int32Array(ward.patients);
  let isCareSupposedEnded = false;

  /** The change in cost if every patient found a perfect room. */
  function quoteDays(size: number): number {
    let change = 0;
    for (let i = 0; i < size; i++) {
      const patient = patients[i];
      const row = patient * (days + 1);
      const from = settledDay[patient];
      change -= bedSaving[patient] + careSaving[patient] + mismatchSaving[patient];
      change += scoring.isExact ? least[row + newDay[i]] : likely[row + newDay[i]] - likely[row + from];
      if (newDay[i] !== from) change += surgeries.suppose(patient, from, newDay[i]);
    }
    for (let i = 0; i < size; i++) {
      const patient = patients[i];
      if (newDay[i] !== settledDay[patient])
        change += surgeries.retract(patient, settledDay[patient], newDay[i]);
    }
    return change;
  }

  /** Waits for the first quote that needs it, since most proposals fail on their beds. */
  function supposeCareEnded(): void {
    if (isCareSupposedEnded) return;
    isCareSupposedEnded = true;
    for (let i = 0; i < proposal.size; i++) supposeCare(patients[i], -1);
  }

  function supposeCare(patient: number, sign: number): void {
    if (scoring.isExact) careFinder.suppose(patient, sign);
    else mismatch.suppose(patient, settledDay[patient], settledRoom[patient], sign);
  }

  /** Settles on the rooms, and returns what they leave of `budget`. */
  function findRooms(size: number, budget: number): number {
    let left = budget;
    let vacated = 0;
    for (let i = 0; i < size; i++) {
      const patient = patients[i];
      if (settledDay[patient] === out) continue;
      rooms.vacated[vacated++] = settledRoom[patient];
      // Two roommates may each have counted on relieving the same violation.
      if (i > 0 && bedSaving[patient] > 0) {
        left += beds.saving(patient, settledDay[patient], settledRoom[patient]) - bedSaving[patient];
      }
      beds.suppose(patient, settledDay[patient], settledRoom[patient], -1);
    }
    let supposed = 0;
    for (; left >= 0; supposed++) {
      const patient = patients[supposed];
      const day = newDay[supposed];
      if (day === out) {
        newRoom[supposed] = settledRoom[patient];
      } else if (newRoom[supposed] === ANY_ROOM) {
        left -= rooms.search(patient, day, left, vacated);
        newRoom[supposed] = rooms.found.room;
      } else {
        left -= rooms.quote(patient, day, newRoom[supposed], left);
      }
      if (left < 0 || supposed === size - 1) break;
      beds.suppose(patient, day, newRoom[supposed], 1);
    }
    for (let i = 0; i < size; i++) {
      if (i < supposed) beds.suppose(patients[i], newDay[i], newRoom[i], -1);
      beds.suppose(patients[i], settledDay[patients[i]], settledRoom[patients[i]], 1);
      if (isCareSupposedEnded) supposeCare(patients[i], 1);
    }
    isCareSupposedEnded = false;
    return left;
  }

  /** By how much `quoteDays` was too hopeful about the pool of beds. */
  function quotePool(size: number): number {
    let change = 0;
    for (let i = 0; i < size; i++) {
      const patient = patients[i];
      change +=
        bedSaving[patient] +
        pool.suppose(patient, settledDay[patient], -1) +
        pool.suppose(patient, newDay[i], 1);
    }
    for (let i = 0; i < size; i++) {
      pool.suppose(patients[i], newDay[i], -1);
      pool.suppose(patients[i], settledDay[patients[i]], 1);
    }
    return change;
  }

  /** By how much `quoteDays` was too hopeful about the estimated workload. */
  function quoteWorkload(size: number): number {
    let change = 0;
    for (let i = 0; i < size; i++) change += careSaving[patients[i]];
    if (change === 0) return 0;
    for (let i = 0; i < size; i++) {
      const patient = patients[i];
      if (newDay[i] === settledDay[patient]) continue;
      change += estimate.suppose(patient, settledDay[patient], -1) + estimate.suppose(patient, newDay[i], 1);
    }
    for (let i = 0; i < size; i++) {
      const patient = patients[i];
      if (newDay[i] === settledDay[patient]) continue;
      estimate.suppose(patient, newDay[i], -1);
      estimate.suppose(patient, settledDay[patient], 1);
    }
    return change;
  }

  function waitingAfter(size: number): number {
    let { waiting } = timetable.objective.totals;
    for (let i = 0; i < size; i++) waiting += +(newDay[i] === out) - +(settledDay[patients[i]] === out);
    return waiting;
  }

  function changesAnything(size: number): boolean {
    for (let i = 0; i < size; i++) {
      if (newDay[i] !== settledDay[patients[i]] || newRoom[i] !== settledRoom[patients[i]]) return true;
    }
    return false;
  }

  return {
    /** Also fills in the rooms that the proposal left open. */
    passes(allowance: number): boolean {
      const { size } = proposal;
      if (scoring.fewestWaiting > 0 && waitingAfter(size) < scoring.fewestWaiting) return false;
      const forRooms = allowance - quoteDays(size);
      if (forRooms < 0) return false;
      const left = scoring.hasRooms ? findRooms(size, forRooms) : forRooms - quotePool(size);
      return left >= 0 && changesAnything(size) && (scoring.isExact || quoteWorkload(size) <= left);
    },
    /** Notes where a patient now is, and what leaving would save. */
    noteSavings(patient: number): void {
      const day = stays.day[patient];
      settledDay[patient] = day;
      settledRoom[patient] = stays.room[patient];
      bedSaving[patient] = scoring.hasRooms
        ? beds.saving(patient, day, stays.room[patient])
        : pool.saving(patient, day);
      careSaving[patient] = scoring.isExact ? careFinder.saving(patient) : estimate.saving(patient, day);
      mismatchSaving[patient] = scoring.hasMismatch
        ? mismatch.quote(patient, day, stays.room[patient], -1)
        : 0;
    },
  };
}
