import { statSync } from "node:fs";
import { ExitCode, UsageError } from "../exit.ts";
import { defineCommand, requiredArgument, switchOption, textOption } from "../options.ts";
import { note, printJson, warn } from "../output.ts";
import { checkOutputFile, writeOutput } from "../output-file.ts";
import { stopSignal } from "../stop-signal.ts";
import { resumeAdvice, sweepFlags, sweepOptionsOf } from "../sweep-options.ts";
import { printOutcome, printPreview } from "../tune-output.ts";

const FORMATS = ["yaml", "json"] as const;

export const tune = defineCommand({
  command: "tune <spec>",
  describe: "Find a solver's best parameters within a budget, and test them against the defaults",
  builder: (yargs) =>
    yargs
      .positional("spec", requiredArgument("The tuning file"))
      .option("output", { ...textOption("Write the best parameters to this YAML file"), alias: "o" })
      .option("json", switchOption("Print the outcome as JSON"))
      .options(sweepFlags)
      .example("$0 tune cooling.yaml --dry-run", "See how the budget will be spent")
      .example("$0 tune cooling.yaml -o best.yaml", "Run it on this machine, or resume it"),
  handler: async (argv) => {
    const { previewTuning, readTuning, runTuning } = await import("@ihtc/tuning");
    const { formatParams } = await import("@ihtc/formats/documents");
    const { withSweepDisplay } = await import("../sweep-display.ts");
    const format = argv.json ? "json" : argv.format;
    const options = sweepOptionsOf(argv);
    const tuning = readTuning(argv.spec, { onWarning: warn });
    if (argv.output !== undefined) await checkParamsOutput(argv.output);
    if (argv.dryRun) {
      const preview = previewTuning(tuning, options);
      return format === "json" ? printJson(preview) : printPreview(preview, format);
    }

    const outcome = await withSweepDisplay((hooks) =>
      runTuning(tuning, { ...options, ...hooks, signal: stopSignal() }),
    );
    if (format === "json") printJson(outcome);
    else printOutcome(outcome, tuning, format);
    const { best, finished } = outcome;
    if (best && argv.output !== undefined)
      await writeOutput(argv.output, FORMATS, (kind) => formatParams(best.params, kind));
    note(finished ? `The runs are in ${argv.db}` : resumeAdvice());
    if (finished && !best) process.exitCode = ExitCode.unsuccessful;
  },
});

/** Only a file of parameters is written over, and not a tuning file, a sweep file or an instance. */
async function checkParamsOutput(path: string): Promise<void> {
  const { readParams } = await import("@ihtc/disk/documents");
  await checkOutputFile(path, FORMATS);
  if (!statSync(path, { throwIfNoEntry: false })?.size || path.startsWith("/dev/")) return;
  try {
    readParams(path);
  } catch {
    throw new UsageError(
      `${path} holds something other than parameters, so it is left as it is. Name another file`,
    );
  }
}
