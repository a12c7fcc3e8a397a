import { UsageError } from "./exit.ts";

export const dbOption = {
  type: "string",
  default: "results/ihtc.db",
  requiresArg: true,
  describe: "Results database",
} as const;

export const sweepsOption = {
  type: "string",
  array: true,
  requiresArg: true,
  describe: "Only this sweep; may be repeated",
  defaultDescription: "all sweeps",
} as const;

export const runPositional = {
  type: "string",
  demandOption: true,
  describe: "The run_id, as in the view runs",
  coerce: (given: string): number => {
    if (/^\d{1,15}$/.test(given)) return Number(given);
    throw new UsageError(`A run is named by its run_id, a number, not "${given}"`);
  },
} as const;
