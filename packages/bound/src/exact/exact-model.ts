import { distinct, sum } from "@ihtc/basics";
import { listAt, type Ward } from "@ihtc/ward";
import { LinearModel } from "../program/linear-model.ts";
import { addDays, addOccupants, daysOf } from "./days.ts";
import { namesIn } from "./names.ts";
import { addNursing, nursesOn } from "./nursing.ts";
import { addRooms, roomsFor } from "./rooms.ts";
import { addSurgery } from "./surgery.ts";

/** The whole problem. Its solutions are the feasible schedules, and the least objective for each is its cost. */
export function exactModel(ward: Ward): LinearModel {
  const draft = { ward, names: namesIn(ward.instance), linear: new LinearModel() };
  const { choices } = addDays(draft);
  addSurgery(draft, choices);
  const stays = [...choices, ...addOccupants(draft)];
  addNursing(draft, stays, addRooms(draft, stays));
  return draft.linear;
}

/** About how many coefficients the rooms and the nurses take, which is nearly all. It builds nothing. */
export function estimateSize(ward: Ward): { rooms: number; nursing: number } {
  const dutiesOn = new Array<number>(ward.days).fill(0);
  for (let shift = 0; shift < ward.shifts; shift++)
    dutiesOn[Math.floor(shift / ward.shiftsPerDay)] += nursesOn(ward, shift).length;
  const dutiesIn = (days: readonly number[]): number => sum(days.map((day) => dutiesOn[day]));
  const size = { rooms: 0, nursing: 0 };
  for (let person = 0; person < ward.persons; person++) {
    const firstDays = person < ward.patients ? [...listAt(ward.dayChoices, person)] : [0];
    const nights = firstDays.flatMap((day) => daysOf(ward, { person, day }));
    const days = distinct(nights);
    const rooms = roomsFor(ward, person).length;
    size.rooms +=
      rooms * (firstDays.length + nights.length + 2 * (1 + ward.instance.ageGroups.length) * days.length);
    size.nursing += 5 * dutiesIn(nights) + (1 + 3 * rooms) * dutiesIn(days);
  }
  return size;
}
