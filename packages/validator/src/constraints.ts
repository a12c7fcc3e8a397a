import type { Weights } from "@ihtc/model";
import {
  admissionDay,
  electiveUnscheduledPatients,
  mandatoryUnscheduledPatients,
  patientDelay,
} from "./constraints/admissions.ts";
import {
  continuityOfCare,
  excessiveNurseWorkload,
  nursePresence,
  roomSkillLevel,
  uncoveredRoom,
} from "./constraints/nursing.ts";
import { patientRoomCompatibility, roomAgeMix, roomCapacity, roomGenderMix } from "./constraints/rooms.ts";
import {
  openOperatingTheater,
  operatingTheaterOvertime,
  surgeonOvertime,
  surgeonTransfer,
} from "./constraints/surgery.ts";
import type { Breach, Finding, HardConstraintName, SoftConstraintName } from "./finding.ts";
import type { Schedule } from "./schedule.ts";

interface Constraint<Name> {
  readonly name: Name;
  readonly check: (schedule: Schedule) => Iterable<Breach>;
}

/** In the order in which the official validator prints them. */
export const hardConstraints: readonly Constraint<HardConstraintName>[] = [
  { name: "RoomGenderMix", check: roomGenderMix },
  { name: "PatientRoomCompatibility", check: patientRoomCompatibility },
  { name: "SurgeonOvertime", check: surgeonOvertime },
  { name: "OperatingTheaterOvertime", check: operatingTheaterOvertime },
  { name: "MandatoryUnscheduledPatients", check: mandatoryUnscheduledPatients },
  { name: "AdmissionDay", check: admissionDay },
  { name: "RoomCapacity", check: roomCapacity },
  { name: "NursePresence", check: nursePresence },
  { name: "UncoveredRoom", check: uncoveredRoom },
];

/** S1 to S8, each with the key of its weight. */
export const softConstraints: readonly (Constraint<SoftConstraintName> & {
  readonly weight: keyof Weights;
})[] = [
  { name: "RoomAgeMix", weight: "ageMix", check: roomAgeMix },
  { name: "RoomSkillLevel", weight: "skill", check: roomSkillLevel },
  { name: "ContinuityOfCare", weight: "continuity", check: continuityOfCare },
  { name: "ExcessiveNurseWorkload", weight: "workload", check: excessiveNurseWorkload },
  { name: "OpenOperatingTheater", weight: "openTheater", check: openOperatingTheater },
  { name: "SurgeonTransfer", weight: "surgeonTransfer", check: surgeonTransfer },
  { name: "PatientDelay", weight: "delay", check: patientDelay },
  { name: "ElectiveUnscheduledPatients", weight: "unscheduled", check: electiveUnscheduledPatients },
];

/** Whether a finding is about a hard constraint. */
export function isViolation({ constraint }: Finding): boolean {
  return hardConstraints.some(({ name }) => name === constraint);
}
