import { checkArgument } from "@ihtc/basics";
import { readTuning, runTuning, type TuningOutcome } from "@ihtc/tuning";
import { harnessOptions, type RunOptions } from "./run-options.ts";

/** Runs a tuning file, or resumes it, as `ihtc tune` does. */
export async function tune(path: string, options: RunOptions = {}): Promise<TuningOutcome> {
  checkArgument("tune: the path of the tuning file", path, "text");
  const settings = harnessOptions("tune", options);
  return runTuning(readTuning(path, { onWarning: settings.onWarning }), settings);
}
