import { counted, listed } from "@ihtc/basics";
import { findFailureCauses, type Trait, type Trial } from "@ihtc/tuner";
import type { Tuning } from "./read-tuning.ts";

export interface FailureReport {
  /** What the runs have in common, such as "mode = anneal". */
  readonly cause: string;
  readonly params: readonly string[];
  /** The runs that have it, and those of them that failed. */
  readonly runs: number;
  readonly failed: number;
  readonly message: string;
}

export const EMPTY_ARGUMENT_ADVICE =
  'An inactive parameter with a placeholder of its own reaches the command as "". To leave it out, use "{options}" instead';

const SIGNS = { equal: "=", atLeast: "≥", atMost: "≤" };

/** The values with which the runs of a tuning fail, in words. */
export function explainFailures(tuning: Tuning, trials: readonly Trial[]): FailureReport[] {
  const isEmpty = ({ param, kind }: Trait): boolean =>
    kind === "inactive" && tuning.paramsFor({})[param] === "";
  const describe = (trait: Trait): string => {
    if (trait.kind !== "inactive")
      return `${trait.param} ${SIGNS[trait.kind]} ${trait.value === "" ? '""' : trait.value}`;
    return isEmpty(trait) ? `an empty argument for ${trait.param}` : `${trait.param} inactive`;
  };
  return findFailureCauses(tuning.task.space, trials).map(({ traits, runs, failed }) => {
    const cause = listed(traits.map(describe));
    const advice = traits.some(isEmpty) ? EMPTY_ARGUMENT_ADVICE : '"ihtc query failures" shows the errors';
    const message =
      `${failed} of ${counted(runs, "run")} with ${cause} failed. ` +
      `The tuner avoids such settings, so it may miss the best one. ${advice}.`;
    return { cause, params: traits.map(({ param }) => param), runs, failed, message };
  });
}
