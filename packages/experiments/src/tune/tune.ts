import { checkArgument } from "@ihtc/files";
import { harnessOptions, type RunOptions } from "../run-options.ts";
import { readTuning } from "./read-tuning.ts";
import { runTuning, type TuningOutcome } from "./run-tuning.ts";

/** Runs a tuning file, or resumes it, as `ihtc tune` does. */
export async function tune(path: string, options: RunOptions = {}): Promise<TuningOutcome> {
  checkArgument("tune: the path of the tuning file", path, "text");
  const settings = harnessOptions("tune", options);
  return runTuning(readTuning(path, { onWarning: settings.onWarning }), settings);
}
