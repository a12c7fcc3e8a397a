/**
 * S1 to S8: the name that the official validator prints, the key in an instance's `weights`, and the key in
 * its file. "eccessive" is the format's own spelling.
 */
export const SOFT_CONSTRAINTS = [
  { name: "RoomAgeMix", weight: "ageMix", key: "room_mixed_age" },
  { name: "RoomSkillLevel", weight: "skill", key: "room_nurse_skill" },
  { name: "ContinuityOfCare", weight: "continuity", key: "continuity_of_care" },
  { name: "ExcessiveNurseWorkload", weight: "workload", key: "nurse_eccessive_workload" },
  { name: "OpenOperatingTheater", weight: "openTheater", key: "open_operating_theater" },
  { name: "SurgeonTransfer", weight: "surgeonTransfer", key: "surgeon_transfer" },
  { name: "PatientDelay", weight: "delay", key: "patient_delay" },
  { name: "ElectiveUnscheduledPatients", weight: "unscheduled", key: "unscheduled_optional" },
] as const;

type SoftConstraint = (typeof SOFT_CONSTRAINTS)[number];

export type SoftConstraintName = SoftConstraint["name"];

/** The weights of the soft constraints. */
export type Weights = Readonly<Record<SoftConstraint["weight"], number>>;

const OFFICIAL_COUNT = 8;

/** A constraint that is added to the official ones has the weight 0 unless a file gives one. */
export function isOfficial(name: SoftConstraintName): boolean {
  return SOFT_CONSTRAINTS.findIndex((one) => one.name === name) < OFFICIAL_COUNT;
}

/** Those that files and summaries show. An official instance thus keeps its content hash and its summary. */
export function softConstraintsOf(weights: Weights): SoftConstraint[] {
  return SOFT_CONSTRAINTS.filter(({ name, weight }) => isOfficial(name) || weights[weight] > 0);
}
