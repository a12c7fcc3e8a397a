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
  const shifts = instance.shiftTypes.length;
  const byNurse = instance.nurses.map((): NurseAssignment[] => []);
  const nurseOf = new Map<number, number>();
  const roomShift = ({ room, day, shift }: NurseAssignment): number =>
    (room * instance.days + day) * shifts + shift;
  for (const assignment of assignments) nurseOf.set(roomShift(assignment), assignment.nurse);

  // Of several listings of a room-shift the last one counts. Where the order of the nurses would
  // put another after it, it moves to a second entry of its nurse, at the end.
  const outranked = new Set(
    assignments.filter((one) => one.nurse > (nurseOf.get(roomShift(one)) ?? 0)).map(roomShift),
  );
  const atEnd = instance.nurses.map((): NurseAssignment[] => []);
  for (const assignment of assignments) {
    const mustComeLast =
      outranked.has(roomShift(assignment)) && nurseOf.get(roomShift(assignment)) === assignment.nurse;
    (mustComeLast ? atEnd : byNurse)[assignment.nurse].push(assignment);
  }

  const entry = (own: readonly NurseAssignment[], nurse: number): object => ({
    id: instance.nurses[nurse].id,
    assignments: duties(instance, own),
  });
  return [
    ...byNurse.map(entry),
    ...atEnd.flatMap((own, nurse) => (own.length > 0 ? [entry(own, nurse)] : [])),
  ];
}

/** One nurse's rooms, shift by shift. */
function duties(instance: Instance, assignments: readonly NurseAssignment[]): object[] {
  const listed: { day: number; shift: string; rooms: string[] }[] = [];
  for (const assignment of assignments.toSorted(
    (a, b) => a.day - b.day || a.shift - b.shift || a.room - b.room,
  )) {
    const { day } = assignment;
    const shift = instance.shiftTypes[assignment.shift];
    const room = instance.rooms[assignment.room].id;
    const last = listed.at(-1);
    if (last?.day === day && last.shift === shift) last.rooms.push(room);
    else listed.push({ day, shift, rooms: [room] });
  }
  return listed;
}
