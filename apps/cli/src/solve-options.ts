import { optionRanges } from "@ihtc/basics";
import type { Options } from "yargs";
import { positiveNumber, wholeNumber } from "./options.ts";

export interface BudgetArguments {
  readonly timeLimit?: number;
  readonly moves?: number;
  readonly threads?: number;
  readonly seed?: number;
}

type BudgetOptions = Record<
  "time-limit" | "moves" | "threads" | "seed",
  Options & { coerce: (given: unknown) => number }
>;

/** The flags that `solve` and `replan` share. */
export function budgetOptions(defaultTimeLimit: number): BudgetOptions {
  return {
    "time-limit": {
      describe: "Seconds for the whole process",
      defaultDescription: String(defaultTimeLimit),
      ...positiveNumber("time-limit"),
    },
    moves: {
      describe: "Moves per thread, in place of a time limit",
      conflicts: "time-limit",
      ...wholeNumber("moves", ...optionRanges.moves),
    },
    threads: {
      describe: "Search threads; one is used if the time limit is below 3 s",
      defaultDescription: "4, or the cores if fewer",
      ...wholeNumber("threads", ...optionRanges.threads),
    },
    seed: { describe: "Random seed", defaultDescription: "1", ...wholeNumber("seed", ...optionRanges.seed) },
  };
}
