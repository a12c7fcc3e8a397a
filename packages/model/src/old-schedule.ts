import type { Instance } from "./instance.ts";
import type { Admission, NurseAssignment, Solution } from "./solution.ts";

/**
 * A schedule that was made before the ward changed, matched by id to the instance as it is today.
 * A number is an index, as in a solution; a text is the id of something that is gone. Any solution is one.
 */
export interface OldSchedule {
  /** One entry per patient of the instance, in its order; null if the patient was not admitted, or is new. */
  readonly admissions: readonly (OldAdmission | null)[];
  /** For the rooms, days and shifts that are left. */
  readonly assignments: readonly OldAssignment[];
  /** A sentence for each thing that the file names and the instance lacks. */
  readonly misfits?: readonly string[];
}

export interface OldAdmission {
  /** May lie outside the horizon, on either side. */
  readonly day: number;
  readonly room: number | string;
  readonly theater: number | string;
}

export interface OldAssignment extends Omit<NurseAssignment, "nurse"> {
  readonly nurse: number | string;
}

export function isInHorizon({ days }: Instance, day: number): boolean {
  return day >= 0 && day < days;
}

/** The old schedule without the admissions and assignments that name something that is gone. */
export function fittingPart(instance: Instance, { admissions, assignments }: OldSchedule): Solution {
  const fits = (admission: OldAdmission): admission is Admission =>
    isInHorizon(instance, admission.day) &&
    typeof admission.room === "number" &&
    typeof admission.theater === "number";
  return {
    admissions: admissions.map((admission) => (admission && fits(admission) ? admission : null)),
    assignments: assignments.filter((one): one is NurseAssignment => typeof one.nurse === "number"),
  };
}
