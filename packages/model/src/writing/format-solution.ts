import { groupBy } from "@ihtc/basics";
import type { Instance } from "../instance.ts";
import type { NurseAssignment, Solution } from "../solution.ts";
import { layOut } from "./layout.ts";

/** The solution in the strict official format. The same schedule always gives the same text. */
export function formatSolution(instance: Instance, solution: Solution): string {
  return layOut({
    patients: instance.patients.map(({ id }, patient) => {
      const admission = solution.admissions[patient];
      if (!admission) return { id, admission_day: "none" };
      return {
        id,
        admission_day: admission.day,
        room: instance.rooms[admission.room].id,
        operating_theater: instance.theaters[admission.theater].id,
      };
    }),
    nurses: nurseEntries(instance, solution.assignments),
  });
}

function nurseEntries(instance: Instance, assignments: readonly NurseAssignment[]): object[] {
  const roomShift = ({ room, day, shift }: NurseAssignment): number =>
    (room * instance.days + day) * instance.shiftTypes.length + shift;
  const nurseOf = new Map(assignments.map((one) => [roomShift(one), one.nurse]));
  // Of several listings of a room-shift the last one counts. Where the order of the nurses would
  // put another after it, it moves to a second entry of its nurse, at the end.
  const hidden = new Set(
    assignments.filter((one) => one.nurse > (nurseOf.get(roomShift(one)) ?? 0)).map(roomShift),
  );
  const mustComeLast = (one: NurseAssignment): boolean =>
    hidden.has(roomShift(one)) && nurseOf.get(roomShift(one)) === one.nurse;
  const { nurses } = instance;
  const byEntry = groupBy(assignments, (one) => one.nurse + (mustComeLast(one) ? nurses.length : 0));
  return [...nurses, ...nurses].flatMap(({ id }, entry) =>
    entry < nurses.length || byEntry.has(entry)
      ? { id, assignments: duties(instance, byEntry.get(entry) ?? []) }
      : [],
  );
}

/** One nurse's rooms, shift by shift. */
function duties({ shiftTypes, rooms }: Instance, assignments: readonly NurseAssignment[]): object[] {
  const sorted = assignments.toSorted((a, b) => a.day - b.day || a.shift - b.shift || a.room - b.room);
  return Array.from(groupBy(sorted, ({ day, shift }) => day * shiftTypes.length + shift).values(), (own) => ({
    day: own[0].day,
    shift: shiftTypes[own[0].shift],
    rooms: own.map(({ room }) => rooms[room].id),
  }));
}
