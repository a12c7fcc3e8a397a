export type HardConstraintName =
  | "RoomGenderMix"
  | "PatientRoomCompatibility"
  | "SurgeonOvertime"
  | "OperatingTheaterOvertime"
  | "MandatoryUnscheduledPatients"
  | "AdmissionDay"
  | "RoomCapacity"
  | "NursePresence"
  | "UncoveredRoom";

export type SoftConstraintName =
  | "RoomAgeMix"
  | "RoomSkillLevel"
  | "ContinuityOfCare"
  | "ExcessiveNurseWorkload"
  | "OpenOperatingTheater"
  | "SurgeonTransfer"
  | "PatientDelay"
  | "ElectiveUnscheduledPatients";

/** The names that the official validator prints. */
export type ConstraintName = HardConstraintName | SoftConstraintName;

/** One breach of one constraint. Who, where and when are given as in the files, as far as they apply. */
export interface Finding {
  readonly constraint: ConstraintName;
  /** Unweighted, and above zero. A constraint's count is the sum of its findings' amounts. */
  readonly amount: number;
  readonly patient?: string;
  readonly occupant?: string;
  readonly nurse?: string;
  readonly surgeon?: string;
  readonly room?: string;
  readonly theater?: string;
  readonly day?: number;
  readonly shift?: string;
  /** All of the above in a sentence. */
  readonly message: string;
}

/** What a constraint's check reports. */
export type Breach = Omit<Finding, "constraint">;
