import * as harness from "@ihtc/harness";
import { readTuning, runTuning, type TuningOutcome } from "@ihtc/tuning";
import { checkedAsync } from "../check-arguments.ts";
import { checkRunOptions, harnessOptions, type RunOptions } from "./run-options.ts";

type RunFile<Outcome> = (path: string, options?: RunOptions) => Promise<Outcome>;

const PARAMETERS = { path: "text", options: checkRunOptions } as const;

/** Does the runs of a sweep file that the database has no result for, as `ihtc sweep` does. */
export const runSweep: RunFile<harness.SweepOutcome & { readonly sweep: string }> = checkedAsync(
  "runSweep",
  async (path, options = {}) => {
    const settings = harnessOptions(options);
    const sweep = harness.readSweep(path, { onWarning: settings.onWarning });
    return { sweep: sweep.name, ...(await harness.runSweep(sweep, settings)) };
  },
  PARAMETERS,
);

/** Runs a tuning file, or resumes it, as `ihtc tune` does. */
export const tune: RunFile<TuningOutcome> = checkedAsync(
  "tune",
  (path, options = {}) => {
    const settings = harnessOptions(options);
    return runTuning(readTuning(path, { onWarning: settings.onWarning }), settings);
  },
  PARAMETERS,
);
