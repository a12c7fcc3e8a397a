import type { Params } from "../params.ts";
import { TOO_DEAR } from "../state/ledger.ts";
import type { Random } from "../state/random.ts";
import type { Timetable } from "../state/timetable.ts";
import { createRoomFinder } from "./room-finder.ts";

/** In place of a room: the cheapest that can be found. */
export const ANY_ROOM = -1;
export const MOST_PATIENTS = 16;

/**
 * Gives some patients new days and rooms at once. Every patient move is one of these, so moves only
 * choose, and carry no pricing or undoing of their own.
 *
 * An attempt passes three gates, each dearer and more exact than the last: the days alone, then quotes
 * for the rooms, then the change itself. Only the last accepts, so a stale quote never corrupts the cost.
 */
export interface Relocation {
  /** Each patient at most once, on a possible day and in a possible room. */
  add(patient: number, day: number, room: number): void;
  /** Makes the change if it adds at most `allowance`. Either way the list is then empty. */
  attempt(allowance: number): boolean;
  cancel(): false;
  /** Works out anew what each patient's leaving would save. Due whenever prices or nurses have changed. */
  refresh(): void;
}

export function createRelocation(timetable: Timetable, random: Random, params: Params): Relocation {
  const { ward, detail, ledger, stays, beds, surgeries, nursing, careFinder, estimate } = timetable;
  const { days, out } = ward;
  const { formerDay, formerRoom } = careFinder;
  const { isMoving } = stays;
  const { least, likely } = estimate;
  const rooms = createRoomFinder(timetable, random, params["search.roomsTried"]);
  const patients = new Int32Array(MOST_PATIENTS + 1);
  const newDay = new Int32Array(MOST_PATIENTS + 1);
  const newRoom = new Int32Array(MOST_PATIENTS + 1);
  /** Per patient, what the bed and the nursing cost when last looked at. */
  const burden = new Float64Array(ward.patients);
  let size = 0;

  function weigh(patient: number): void {
    const day = stays.day[patient];
    formerDay[patient] = day;
    formerRoom[patient] = stays.room[patient];
    isMoving[patient] = 1;
    const bed = beds.quote(patient, day, stays.room[patient], TOO_DEAR);
    isMoving[patient] = 0;
    const care = detail.nurses
      ? careFinder.costOf(patient)
      : likely[patient * (days + 1) + day] + estimate.quoteWorkload(patient, day);
    burden[patient] = bed + care;
  }

  /** The change in cost if every patient found a perfect room. */
  function quoteDays(): number {
    let change = 0;
    for (let i = 0; i < size; i++) {
      const patient = patients[i];
      const admission = patient * (days + 1) + newDay[i];
      change += (detail.nurses ? least[admission] : likely[admission]) - burden[patient];
      if (newDay[i] !== formerDay[patient])
        change += surgeries.pencil(patient, formerDay[patient], newDay[i]);
    }
    for (let i = 0; i < size; i++) {
      const patient = patients[i];
      if (newDay[i] !== formerDay[patient]) change += surgeries.erase(patient, formerDay[patient], newDay[i]);
    }
    return change;
  }

  /** Settles on the rooms. False if they cost more than `budget`. */
  function findRooms(budget: number): boolean {
    let vacated = 0;
    for (let i = 0; i < size; i++) {
      isMoving[patients[i]] = 1;
      if (formerDay[patients[i]] !== out) rooms.vacated[vacated++] = formerRoom[patients[i]];
    }
    let left = budget;
    for (let i = 0; i < size && left >= 0; i++) {
      if (newDay[i] === out) continue;
      if (newRoom[i] === ANY_ROOM) {
        left -= rooms.search(patients[i], newDay[i], left, vacated);
        newRoom[i] = rooms.found.room;
      } else {
        left -= rooms.quote(patients[i], newDay[i], newRoom[i], left);
      }
    }
    for (let i = 0; i < size; i++) isMoving[patients[i]] = 0;
    return left >= 0;
  }

  function moveSurgeries(forward: boolean): void {
    for (let i = 0; i < size; i++) {
      const former = formerDay[patients[i]];
      if (former === newDay[i]) continue;
      surgeries.move(patients[i], forward ? former : newDay[i], forward ? newDay[i] : former);
    }
    for (let i = 0; i < size; i++) {
      const former = formerDay[patients[i]];
      if (former === newDay[i]) continue;
      if (former !== out) surgeries.theaters.review(former, detail.theaters);
      if (newDay[i] !== out) surgeries.theaters.review(newDay[i], detail.theaters);
    }
  }

  function undo(): void {
    for (let i = 0; i < size; i++) timetable.lift(patients[i]);
    nursing.undo();
    for (let i = 0; i < size; i++)
      timetable.place(patients[i], formerDay[patients[i]], formerRoom[patients[i]]);
    moveSurgeries(false);
  }

  function apply(allowance: number): boolean {
    const limit = ledger.energy() + allowance;
    moveSurgeries(true);
    for (let i = 0; i < size; i++) timetable.lift(patients[i]);
    let placed = 0;
    while (
      placed < size &&
      ledger.energy() <= limit &&
      beds.canHold(patients[placed], newDay[placed], newRoom[placed])
    ) {
      timetable.placeWithNurses(patients[placed], newDay[placed], newRoom[placed]);
      placed++;
    }
    if (placed < size || ledger.energy() > limit) {
      undo();
      return false;
    }
    nursing.keep();
    for (let i = 0; i < size; i++) weigh(patients[i]);
    return true;
  }

  function changesAnything(): boolean {
    for (let i = 0; i < size; i++) {
      if (newDay[i] !== formerDay[patients[i]] || newRoom[i] !== formerRoom[patients[i]]) return true;
    }
    return false;
  }

  return {
    add(patient, day, room) {
      patients[size] = patient;
      newDay[size] = day;
      newRoom[size++] = room;
    },
    attempt(allowance) {
      const budget = allowance - quoteDays();
      const accepted = budget >= 0 && findRooms(budget) && changesAnything() && apply(allowance);
      size = 0;
      return accepted;
    },
    cancel() {
      size = 0;
      return false;
    },
    refresh() {
      for (let patient = 0; patient < ward.patients; patient++) weigh(patient);
    },
  };
}
