import { InputError } from "@ihtc/files";
import type { Instance, Solution } from "@ihtc/model";

/** A solution from a file has been checked on reading, but one that a program built may point anywhere. */
export function checkReferences(instance: Instance, { admissions, assignments }: Solution): void {
  if (admissions.length !== instance.patients.length) {
    throw new InputError(
      `the solution has ${admissions.length} admissions, but the instance has ${instance.patients.length} patients`,
    );
  }
  const counts = {
    day: instance.days,
    shift: instance.shiftTypes.length,
    room: instance.rooms.length,
    theater: instance.theaters.length,
    nurse: instance.nurses.length,
  };
  const check = (list: string, index: number, key: keyof typeof counts, value: number): void => {
    if (Number.isInteger(value) && value >= 0 && value < counts[key]) return;
    throw new InputError(
      `${list}[${index}].${key} is ${value}, but must be a whole number from 0 to ${counts[key] - 1}`,
    );
  };
  for (const [index, admission] of admissions.entries()) {
    if (!admission) continue;
    for (const key of ["day", "room", "theater"] as const) check("admissions", index, key, admission[key]);
  }
  for (const [index, assignment] of assignments.entries()) {
    for (const key of ["nurse", "day", "shift", "room"] as const)
      check("assignments", index, key, assignment[key]);
  }
}
