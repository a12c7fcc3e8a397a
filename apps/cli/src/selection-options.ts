import type { RunSelection } from "@ihtc/analysis";
import { sweepsOption } from "./store-options.ts";

const patterns = { type: "string", array: true, requiresArg: true } as const;

/** For `yargs.options(…)`, in each command that looks at stored runs. */
export const selectionOptions = {
  sweep: sweepsOption,
  config: { ...patterns, describe: "Only this config, grid or glob, such as 'hot*'; may be repeated" },
  instance: { ...patterns, describe: "Only this instance or glob, such as 'i0*'; may be repeated" },
  "exclude-over-budget": {
    type: "boolean",
    describe: "Leave out the runs that took longer than their time limit allows",
  },
} as const;

export function selectionOf(argv: {
  sweep?: string[];
  config?: string[];
  instance?: string[];
  excludeOverBudget?: boolean;
}): RunSelection {
  const { sweep: sweeps, config: configs, instance: instances, excludeOverBudget } = argv;
  return { sweeps, configs, instances, excludeOverBudget };
}
