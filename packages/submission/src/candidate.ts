import type { FeasibleRun } from "@ihtc/store";
import type { ListedInstance } from "./instances.ts";

/** A solution file that may enter a submission, once it has been validated. */
export interface Candidate {
  /** For messages. */
  readonly label: string;
  readonly read: () => Uint8Array;
  /** Only for a run from the database. */
  readonly run?: FeasibleRun;
  /** The keys outside the official format that its solver may have read in the instance file. */
  readonly ignoredKeys: readonly string[];
}

export interface CandidateSource {
  /** Those whose cost is on record come cheapest first. */
  readonly candidatesFor: (instance: ListedInstance) => readonly Candidate[];
  /** The chosen configs that are commands, whether or not they solved anything. */
  readonly commandConfigs: readonly string[];
}
