import { ANY_ROOM } from "../state/plan.ts";
import type { Random } from "../state/random.ts";
import type { Timetable } from "../state/timetable.ts";
import type { Proposal } from "./proposal.ts";
import { createRoomFinder } from "./room-finder.ts";

/**
 * Turns most proposals down without making them: first on their days alone, then on quotes for their
 * rooms. It may err either way, since only making the change accepts it.
 */
export interface Screening {
  /** Also fills in the rooms that the proposal left open. */
  passes(allowance: number): boolean;
  /** Notes where a patient now is, and what leaving would save. */
  weigh(patient: number): void;
}

export function createScreening(
  timetable: Timetable,
  proposal: Proposal,
  random: Random,
  roomsTried: number,
): Screening {
  const { ward, rules, stays, beds, pool, surgeries, careFinder, estimate } = timetable;
  const { days, out } = ward;
  const { settledDay, settledRoom } = stays;
  const { least, likely } = estimate;
  const { patients, days: newDay, rooms: newRoom } = proposal;
  const rooms = createRoomFinder(timetable, random, roomsTried, pencilOutCare);
  const bedRelief = new Int32Array(ward.patients);
  const careRelief = new Int32Array(ward.patients);
  let isCarePencilled = false;

  /** The change in cost if every patient found a perfect room. */
  function quoteDays(size: number): number {
    let change = 0;
    for (let i = 0; i < size; i++) {
      const patient = patients[i];
      const row = patient * (days + 1);
      const from = settledDay[patient];
      change -= bedRelief[patient] + careRelief[patient];
      change += rules.isExact ? least[row + newDay[i]] : likely[row + newDay[i]] - likely[row + from];
      if (newDay[i] !== from) change += surgeries.pencil(patient, from, newDay[i]);
    }
    for (let i = 0; i < size; i++) {
      const patient = patients[i];
      if (newDay[i] !== settledDay[patient])
        change += surgeries.erase(patient, settledDay[patient], newDay[i]);
    }
    return change;
  }

  /** Waits for the first quote that needs it, since most proposals fail on their beds. */
  function pencilOutCare(): void {
    if (isCarePencilled) return;
    isCarePencilled = true;
    for (let i = 0; i < proposal.size; i++) careFinder.pencil(patients[i], -1);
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
      if (i > 0 && bedRelief[patient] > 0) {
        left += beds.relief(patient, settledDay[patient], settledRoom[patient]) - bedRelief[patient];
      }
      beds.pencil(patient, settledDay[patient], settledRoom[patient], -1);
    }
    let pencilled = 0;
    for (; left >= 0; pencilled++) {
      const patient = patients[pencilled];
      const day = newDay[pencilled];
      if (day === out) {
        newRoom[pencilled] = settledRoom[patient];
      } else if (newRoom[pencilled] === ANY_ROOM) {
        left -= rooms.search(patient, day, left, vacated);
        newRoom[pencilled] = rooms.found.room;
      } else {
        left -= rooms.quote(patient, day, newRoom[pencilled], left);
      }
      if (left < 0 || pencilled === size - 1) break;
      beds.pencil(patient, day, newRoom[pencilled], 1);
    }
    for (let i = 0; i < size; i++) {
      if (i < pencilled) beds.pencil(patients[i], newDay[i], newRoom[i], -1);
      beds.pencil(patients[i], settledDay[patients[i]], settledRoom[patients[i]], 1);
      if (isCarePencilled) careFinder.pencil(patients[i], 1);
    }
    isCarePencilled = false;
    return left;
  }

  /** By how much `quoteDays` was too hopeful about the pool of beds. */
  function quotePool(size: number): number {
    let change = 0;
    for (let i = 0; i < size; i++) {
      const patient = patients[i];
      change +=
        bedRelief[patient] +
        pool.pencil(patient, settledDay[patient], -1) +
        pool.pencil(patient, newDay[i], 1);
    }
    for (let i = 0; i < size; i++) {
      pool.pencil(patients[i], newDay[i], -1);
      pool.pencil(patients[i], settledDay[patients[i]], 1);
    }
    return change;
  }

  /** By how much `quoteDays` was too hopeful about the estimated workload. */
  function quoteWorkload(size: number): number {
    let change = 0;
    for (let i = 0; i < size; i++) change += careRelief[patients[i]];
    if (change === 0) return 0;
    for (let i = 0; i < size; i++) {
      const patient = patients[i];
      if (newDay[i] === settledDay[patient]) continue;
      change += estimate.pencil(patient, settledDay[patient], -1) + estimate.pencil(patient, newDay[i], 1);
    }
    for (let i = 0; i < size; i++) {
      const patient = patients[i];
      if (newDay[i] === settledDay[patient]) continue;
      estimate.pencil(patient, newDay[i], -1);
      estimate.pencil(patient, settledDay[patient], 1);
    }
    return change;
  }

  function waitingAfter(size: number): number {
    let { waiting } = timetable.ledger.totals;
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
    passes(allowance) {
      const { size } = proposal;
      if (rules.fewestWaiting > 0 && waitingAfter(size) < rules.fewestWaiting) return false;
      const forRooms = allowance - quoteDays(size);
      if (forRooms < 0) return false;
      const left = rules.hasRooms ? findRooms(size, forRooms) : forRooms - quotePool(size);
      return left >= 0 && changesAnything(size) && (rules.isExact || quoteWorkload(size) <= left);
    },
    weigh(patient) {
      const day = stays.day[patient];
      settledDay[patient] = day;
      settledRoom[patient] = stays.room[patient];
      bedRelief[patient] = rules.hasRooms
        ? beds.relief(patient, day, stays.room[patient])
        : pool.relief(patient, day);
      careRelief[patient] = rules.isExact ? careFinder.relief(patient) : estimate.relief(patient, day);
    },
  };
}
