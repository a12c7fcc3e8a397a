import type { InstanceFile } from "@ihtc/model";

/** A solution file that may enter a submission, once it has been validated. */
export interface Candidate {
  /** For messages. */
  readonly label: string;
  readonly read: () => Uint8Array;
  /** Only for a run from the database. */
  readonly run?: {
    readonly cost: number;
    /** How to repeat it. */
    readonly recipe: string;
    readonly byOurSolver: boolean;
  };
}

/** The candidates for an instance. Those whose cost is on record come cheapest first. */
export type CandidateSource = (instance: InstanceFile) => readonly Candidate[];
