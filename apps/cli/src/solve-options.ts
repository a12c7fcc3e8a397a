import { optionRanges } from "@ihtc/basics";
import type { Options } from "yargs";
import { daysPassedOption } from "./old-schedule-options.ts";
import {
  type ArgumentsOf,
  listOption,
  type NumericOption,
  positiveNumber,
  switchOption,
  textOption,
  wholeNumber,
} from "./options.ts";
import { outputOption } from "./output-file.ts";

type BudgetOptions = Record<"time-limit" | "moves" | "threads" | "seed", Options & NumericOption>;

/** The flags that `solve` and `replan` share. */
function budgetOptions(defaultTimeLimit: number): BudgetOptions {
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

export const solveFlags = {
  output: { ...textOption("Solution file to write", "sol_INSTANCE.json"), alias: "o" },
  ...budgetOptions(600),
  param: listOption("KEY=VALUE; see ihtc params"),
  params: textOption("File of parameters, as from ihtc tune; --param overrides it"),
  start: textOption("Solution to continue from; the result is never worse"),
  record: textOption("Save what it takes to repeat this run"),
  replay: textOption("Repeat a recorded run, with its budget, threads, seed and parameters"),
  json: switchOption("Print the outcome as JSON"),
};

export type SolveArguments = ArgumentsOf<typeof solveFlags> & { instance: string };

export const replanFlags = {
  output: outputOption("Solution file to write"),
  "days-passed": daysPassedOption,
  "from-day": {
    describe: "The first day that may change",
    defaultDescription: "0",
    ...wholeNumber("from-day", 0),
  },
  pin: listOption("PATIENT[:day|room|theater] to keep, or PATIENT:day=4, :room=r1 or :theater=t0 to set"),
  "change-cost": {
    describe:
      "Price of moving a patient's day. A room costs 1/3 of it, a theater 1/10, a nurse 1/50, calling off 2 times",
    defaultDescription: "half of what an admission is worth",
    ...wholeNumber("change-cost", 0),
  },
  ...budgetOptions(10),
  json: switchOption("Print the outcome as JSON"),
};

export type ReplanArguments = ArgumentsOf<typeof replanFlags> & { instance: string; old: string };
