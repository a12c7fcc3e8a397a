import { SOFT_CONSTRAINTS, type SoftConstraintName } from "@ihtc/model";
import * as admissions from "./constraints/admissions.ts";
import type { Breach } from "./constraints/breach.ts";
import * as nursing from "./constraints/nursing.ts";
import * as rooms from "./constraints/rooms.ts";
import * as surgery from "./constraints/surgery.ts";
import type { SchedulePart } from "./schedule.ts";

/** The function that finds a constraint's breaches, and what their amounts count. */
type Rule = readonly [check: (schedule: SchedulePart) => Iterable<Breach>, unit: string];

/** In the order in which the official validator prints them. */
const HARD_RULES = {
  RoomGenderMix: [rooms.roomGenderMix, "People in a room of the other gender"],
  PatientRoomCompatibility: [rooms.patientRoomCompatibility, "Patients in an unsuitable room"],
  SurgeonOvertime: [surgery.surgeonOvertime, "Minutes over a surgeon's limit"],
  OperatingTheaterOvertime: [surgery.operatingTheaterOvertime, "Minutes over a theater's limit"],
  MandatoryUnscheduledPatients: [admissions.mandatoryUnscheduledPatients, "Mandatory patients not admitted"],
  AdmissionDay: [admissions.admissionDay, "Patients admitted too early or too late"],
  RoomCapacity: [rooms.roomCapacity, "People over a room's capacity"],
  NursePresence: [nursing.nursePresence, "Room-shifts with a nurse off the roster"],
  UncoveredRoom: [nursing.uncoveredRoom, "Occupied room-shifts with no nurse"],
} satisfies Record<string, Rule>;

const SOFT_RULES: Record<SoftConstraintName, Rule> = {
  RoomAgeMix: [rooms.roomAgeMix, "Age groups apart in a room"],
  RoomSkillLevel: [nursing.roomSkillLevel, "Skill levels short"],
  ContinuityOfCare: [nursing.continuityOfCare, "Different nurses per person"],
  ExcessiveNurseWorkload: [nursing.excessiveNurseWorkload, "Workload over a nurse's limit"],
  OpenOperatingTheater: [surgery.openOperatingTheater, "Theater-days opened"],
  SurgeonTransfer: [surgery.surgeonTransfer, "Surgeons' changes of theater"],
  PatientDelay: [admissions.patientDelay, "Days of waiting"],
  ElectiveUnscheduledPatients: [admissions.electiveUnscheduledPatients, "Optional patients not admitted"],
};

export type HardConstraintName = keyof typeof HARD_RULES;

/** The names that the official validator prints. */
export type ConstraintName = HardConstraintName | SoftConstraintName;

/** One breach of one constraint. */
export interface Finding extends Breach {
  readonly constraint: ConstraintName;
}

export const hardConstraints = Object.entries(HARD_RULES).map(([name, [check, unit]]) => ({
  name: name as HardConstraintName,
  check,
  unit,
}));

export const softConstraints = SOFT_CONSTRAINTS.map(({ name, weight }) => {
  const [check, unit] = SOFT_RULES[name];
  return { name, weight, check, unit };
});

type SoftConstraint = (typeof softConstraints)[number];

export function bySoftConstraint<Value>(
  valueFor: (constraint: SoftConstraint) => Value,
): Record<SoftConstraintName, Value> {
  const values = {} as Record<SoftConstraintName, Value>;
  for (const constraint of softConstraints) values[constraint.name] = valueFor(constraint);
  return values;
}

/** Whether a finding is about a hard constraint. */
export function isViolation({ constraint }: Finding): boolean {
  return constraint in HARD_RULES;
}
