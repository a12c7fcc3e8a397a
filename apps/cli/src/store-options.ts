import { UsageError } from "./exit.ts";
import { listOption, requiredArgument, textOption } from "./options.ts";

export const dbOption = { ...textOption("Results database"), default: "results/ihtc.db" } as const;

export const sweepsOption = listOption("Only this sweep; may be repeated", "all sweeps");

export const runPositional = {
  ...requiredArgument("The run_id, as in the view runs"),
  coerce: (given: string): number => {
    if (/^\d{1,15}$/.test(given)) return Number(given);
    throw new UsageError(`A run is named by its run_id, a number, not "${given}"`);
  },
} as const;
