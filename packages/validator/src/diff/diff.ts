import {
  fittingPart,
  type Instance,
  type OldSchedule,
  type SoftConstraintName,
  type Solution,
} from "@ihtc/model";
import { checkReferences } from "../check-references.ts";
import { bySoftConstraint, type Finding, isViolation } from "../constraints.ts";
import { type Validation, validate } from "../validate.ts";
import { type NurseChange, nurseChanges } from "./nurse-changes.ts";
import { type PatientChange, type Placement, patientChanges } from "./patient-changes.ts";

export interface Diff {
  /** Those whose admission changed, in the instance's order. */
  readonly patients: readonly PatientChange[];
  readonly nurses: readonly NurseChange[];
  readonly counts: ChangeCounts;
  /** Weighted. Both schedules are scored on the given instance, the old one without what is gone. */
  readonly costs: Readonly<Record<SoftConstraintName, BeforeAndAfter>>;
  readonly cost: BeforeAndAfter;
  readonly violations: BeforeAndAfter;
  /** What the old schedule names that is gone, and the hard constraints that it breaks. */
  readonly misfits: readonly string[];
}

export interface ChangeCounts {
  /** Patients with another day, room or theater. One patient can count in all three. */
  readonly days: number;
  readonly rooms: number;
  readonly theaters: number;
  readonly calledOff: number;
  readonly admitted: number;
  /** Occupied room-shifts that passed from one nurse to another. */
  readonly nurses: number;
}

export interface BeforeAndAfter {
  readonly before: number;
  readonly after: number;
}

/** What changed from an old schedule to a new one. `instance` is the ward that the new one was made for. */
export function diff(instance: Instance, old: OldSchedule, solution: Solution): Diff {
  return diffsFrom(instance, old)(solution, validate(instance, solution));
}

/** As `diff`, for several schedules that are validated already. It scores the old one once. */
export function diffsFrom(
  instance: Instance,
  old: OldSchedule,
): (solution: Solution, after: Validation) => Diff {
  checkReferences(instance, old, "old schedule");
  const { costs, cost, violations, findings } = validate(instance, fittingPart(instance, old));
  const misfits = [...(old.misfits ?? []), ...ownViolations(instance, old, findings)];
  return (solution, after) => {
    const patients = patientChanges(instance, old, solution);
    const nurses = nurseChanges(instance, old, solution);
    return {
      patients,
      nurses,
      counts: countChanges(patients, nurses),
      costs: bySoftConstraint(({ name }) => ({ before: costs[name], after: after.costs[name] })),
      cost: { before: cost, after: after.cost },
      violations: { before: violations, after: after.violations },
      misfits,
    };
  };
}

function countChanges(patients: readonly PatientChange[], nurses: readonly NurseChange[]): ChangeCounts {
  const moved = (part: keyof Placement): number =>
    patients.filter(({ before, after }) => before && after && before[part] !== after[part]).length;
  return {
    days: moved("day"),
    rooms: moved("room"),
    theaters: moved("theater"),
    calledOff: patients.filter(({ after }) => !after).length,
    admitted: patients.filter(({ before }) => !before).length,
    nurses: nurses.filter(({ before, after }) => before !== null && after !== null).length,
  };
}

/** Leaves out the gaps that come only of taking away what is gone. */
function ownViolations(instance: Instance, old: OldSchedule, findings: readonly Finding[]): string[] {
  const { patients, rooms, shiftTypes } = instance;
  const planned = new Set<string | undefined>(
    patients.filter((_, at) => old.admissions[at]).map(({ id }) => id),
  );
  const staffed = new Set(
    old.assignments.map(({ room, day, shift }) => JSON.stringify([rooms[room].id, day, shiftTypes[shift]])),
  );
  const isGap = ({ constraint, patient, room, day, shift }: Finding): boolean =>
    (constraint === "MandatoryUnscheduledPatients" && planned.has(patient)) ||
    (constraint === "UncoveredRoom" && staffed.has(JSON.stringify([room, day, shift])));
  return findings.filter((finding) => isViolation(finding) && !isGap(finding)).map(({ message }) => message);
}
