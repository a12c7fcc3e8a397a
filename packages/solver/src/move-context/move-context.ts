import type { Ward } from "@ihtc/ward";
import type { SolverParams } from "../params/params.ts";
import type { Random } from "../state/random.ts";
import { createTimetable, type Timetable } from "../state/timetable.ts";
import { createPicker, type Picker } from "./picker.ts";
import { createRelocation, type Relocation } from "./relocation.ts";

/** What a move is built from. */
export interface MoveContext extends Timetable {
  readonly random: Random;
  readonly pick: Picker;
  readonly relocation: Relocation;
  canEnter(patient: number, day: number): boolean;
  canUse(patient: number, room: number): boolean;
  /** Ends a run of `nursing.assign` calls: keeps them if the cost is now at most `limit`. */
  settleNurses(limit: number): boolean;
}

export function createMoveContext(ward: Ward, params: SolverParams, random: Random): MoveContext {
  const { days, rooms, isPossibleDay, isPossibleRoom } = ward;
  const timetable = createTimetable(ward, params);
  const { nursing } = timetable;
  const { totals } = timetable.objective;
  return {
    ...timetable,
    random,
    pick: createPicker(timetable, random, params["search.focus"]),
    relocation: createRelocation(timetable, random, params),
    canEnter: (patient, day) => isPossibleDay[patient * (days + 1) + day] === 1,
    canUse: (patient, room) => isPossibleRoom[patient * rooms + room] === 1,
    settleNurses(limit) {
      const accepted = totals.cost <= limit;
      if (accepted) nursing.keep();
      else nursing.undo();
      return accepted;
    },
  };
}
