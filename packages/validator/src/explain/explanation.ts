import type { SoftConstraintName } from "@ihtc/model";
import type { HardConstraintName } from "../constraints.ts";
import type { Placement } from "../diff/patient-changes.ts";

export interface Explanation {
  readonly patient: string;
  /** Whether the schedule is. If not, a day is blocked only by what the patient would have a part in. */
  readonly feasible: boolean;
  /** Where the schedule has the patient, if anywhere. */
  readonly admission: Placement | null;
  /** Every day of the horizon; none for an occupant. */
  readonly days: readonly DayExplanation[];
  /** The answer, in one sentence. */
  readonly conclusion: string;
}

export interface DayExplanation {
  readonly day: number;
  /** Every hard constraint that rules the day out, alone or together with others. */
  readonly blockedBy: readonly HardConstraintName[];
  /** The same in words, with the figures. */
  readonly reasons: readonly string[];
  /** What `best` would add to the schedule's cost. Both are null on a blocked day. */
  readonly costChange: number | null;
  readonly best: BestPlacement | null;
}

export interface BestPlacement {
  readonly room: string;
  readonly theater: string;
  /** For the shifts in which the room is empty and has no nurse. */
  readonly nurses: readonly { readonly day: number; readonly shift: string; readonly nurse: string }[];
  /** The parts of the cost change that are not zero. */
  readonly costChanges: Readonly<Partial<Record<SoftConstraintName, number>>>;
  /** False if there were too many ways to choose those nurses to rule out a cheaper one. */
  readonly proven: boolean;
}
