import { checkArgument } from "@ihtc/basics";
import { readSweep, runSweep, type SweepOutcome } from "@ihtc/harness";
import { harnessOptions, type RunOptions } from "./run-options.ts";

/** Does the runs of a sweep file that the database has no result for, as `ihtc sweep` does. */
export async function runSweepFile(
  path: string,
  options: RunOptions = {},
): Promise<SweepOutcome & { readonly sweep: string }> {
  checkArgument("runSweep: the path of the sweep file", path, "text");
  const settings = harnessOptions("runSweep", options);
  const sweep = readSweep(path, { onWarning: settings.onWarning });
  return { sweep: sweep.name, ...(await runSweep(sweep, settings)) };
}
