import type { RunSelection } from "@ihtc/analysis";
import { type ArgumentsOf, listOption, switchOption, textOption } from "./options.ts";
import { sweepsOption } from "./store-options.ts";

/** For `yargs.options(…)`, in each command that looks at stored runs. */
export const selectionOptions = {
  sweep: sweepsOption,
  config: listOption("Only this config, grid or glob, such as 'hot*'; may be repeated"),
  instance: listOption("Only this instance or glob, such as 'i0*'; may be repeated"),
  "exclude-over-budget": switchOption("Leave out the runs that took longer than their time limit allows"),
} as const;

export const baselineOption = textOption("Compare each config with this one", "every pair");

export function selectionOf(argv: Partial<ArgumentsOf<typeof selectionOptions>>): RunSelection {
  const { sweep: sweeps, config: configs, instance: instances, excludeOverBudget } = argv;
  return { sweeps, configs, instances, excludeOverBudget };
}
