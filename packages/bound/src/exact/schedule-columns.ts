// From a schedule to the exact model's columns, and back.

import { InputError, listed } from "@ihtc/basics";
import type { Admission, Instance, Solution } from "@ihtc/model";
import { arrange } from "@ihtc/validator";
import { namesIn } from "./names.ts";

/** The columns that say what a schedule is. The others follow from them. */
export const DECISION = /^(admit|operate|leftout|staff)_/;

/** The names of the decisions that are 1. A room that is empty has none, so its nurse is open. */
export function decisionsOf(instance: Instance, solution: Solution): Set<string> {
  const names = namesIn(instance);
  const shifts = instance.shiftTypes.length;
  const { roomDays } = arrange(instance, solution);
  return new Set([
    ...solution.admissions.flatMap((one, patient) =>
      one
        ? [names.admit(patient, one.day, one.room), names.operate(patient, one.day, one.theater)]
        : names.leftOut(patient),
    ),
    ...solution.assignments
      .filter(({ room, day }) => roomDays[room][day].stays.length > 0)
      .map(({ room, day, shift, nurse }) => names.staff(room, day * shifts + shift, nurse)),
  ]);
}

/** The schedule in which just these decisions are 1. It lists no nurse for an empty room. */
export function scheduleFrom(instance: Instance, decisions: ReadonlySet<string>): Solution {
  const names = namesIn(instance);
  const unread = new Set(decisions);
  const take = (name: string): boolean => unread.delete(name);
  const days = [...Array(instance.days).keys()];
  const rooms = [...instance.rooms.keys()];

  const problems: string[] = [];
  const admissions = instance.patients.map(({ id }, patient): Admission | null => {
    const places = days.flatMap((day) =>
      rooms.flatMap((room) => (take(names.admit(patient, day, room)) ? { day, room } : [])),
    );
    const theaters = places.flatMap(({ day }) =>
      [...instance.theaters.keys()].filter((one) => take(names.operate(patient, day, one))),
    );
    const needed = take(names.leftOut(patient)) ? 0 : 1;
    if (places.length !== needed || theaters.length !== needed) problems.push(id);
    return theaters.length > 0 ? { ...places[0], theater: theaters[0] } : null;
  });
  for (const [occupant, { room }] of instance.occupants.entries())
    take(names.admit(instance.patients.length + occupant, 0, room));
  const assignments = instance.nurses.flatMap(({ roster }, nurse) =>
    roster.flatMap(({ day, shift }) =>
      rooms
        .filter((room) => take(names.staff(room, day * instance.shiftTypes.length + shift, nurse)))
        .map((room) => ({ nurse, day, shift, room })),
    ),
  );

  if (problems.length > 0) {
    throw new InputError(
      `${listed(problems)} should have one room and one theater, or be left out; the file may be cut short, or belong to another instance`,
    );
  }
  if (unread.size > 0)
    throw new InputError(
      `${listed([...unread])} cannot be 1 in this instance; the file may belong to another`,
    );
  const { roomDays } = arrange(instance, { admissions, assignments: [] });
  return {
    admissions,
    assignments: assignments.filter(({ room, day }) => roomDays[room][day].stays.length > 0),
  };
}
