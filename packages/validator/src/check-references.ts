import { InputError, show } from "@ihtc/basics";
import type { Instance, OldSchedule } from "@ihtc/model";

type Key = "day" | "shift" | "room" | "theater" | "nurse";

/**
 * A solution from a file has been checked on reading, but one that a program built may point anywhere.
 * An old schedule may also name what is gone.
 */
export function checkReferences(
  instance: Instance,
  { admissions, assignments }: OldSchedule,
  kind: "solution" | "old schedule" = "solution",
): void {
  if (admissions.length !== instance.patients.length) {
    throw new InputError(
      `the ${kind} has ${admissions.length} admissions, but the instance has ${instance.patients.length} patients`,
    );
  }
  const counts: Record<Key, number> = {
    day: instance.days,
    shift: instance.shiftTypes.length,
    room: instance.rooms.length,
    theater: instance.theaters.length,
    nurse: instance.nurses.length,
  };
  const check = (list: string, index: number, key: Key, value: unknown, mayBeGone: boolean): void => {
    const isIndex = typeof value === "number" && Number.isInteger(value) && value >= 0;
    if (isIndex && value < counts[key]) return;
    if (
      kind === "old schedule" &&
      mayBeGone &&
      (key === "day" ? Number.isInteger(value) : typeof value === "string")
    )
      return;
    throw new InputError(
      `${list}[${index}].${key} is ${show(value)}, but must be a whole number from 0 to ${counts[key] - 1}`,
    );
  };
  for (const [index, admission] of admissions.entries()) {
    if (!admission) continue;
    for (const key of ["day", "room", "theater"] as const)
      check("admissions", index, key, admission[key], true);
  }
  for (const [index, assignment] of assignments.entries()) {
    for (const key of ["nurse", "day", "shift", "room"] as const)
      check("assignments", index, key, assignment?.[key], key === "nurse");
  }
}
