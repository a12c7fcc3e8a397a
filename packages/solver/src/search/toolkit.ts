import type { Toolkit } from "../moves/move.ts";
import type { Params } from "../params.ts";
import type { Random } from "../state/random.ts";
import { createTimetable } from "../state/timetable.ts";
import type { Ward } from "../state/ward.ts";
import { createPicker } from "./picker.ts";
import { createRelocation } from "./relocation.ts";

export function createToolkit(ward: Ward, params: Params, random: Random): Toolkit {
  const { days, rooms, isPossibleDay, isPossibleRoom } = ward;
  const timetable = createTimetable(ward, params);
  const { nursing } = timetable;
  const { totals } = timetable.ledger;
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
