/** A schedule, feasible or not. Every number is an index into its instance. */
export interface Solution {
  /** One entry per patient of the instance, in its order; null if the patient is not admitted. */
  readonly admissions: readonly (Admission | null)[];
  /** Who looks after which room. If a room-shift is listed twice, the last listing is its nurse. */
  readonly assignments: readonly NurseAssignment[];
}

export interface Admission {
  readonly day: number;
  readonly room: number;
  readonly theater: number;
}

export interface NurseAssignment {
  readonly nurse: number;
  readonly day: number;
  /** A position in the instance's `shiftTypes`. */
  readonly shift: number;
  readonly room: number;
}
