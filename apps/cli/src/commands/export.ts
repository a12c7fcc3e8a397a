import { defineCommand, wholeNumber } from "../options.ts";
import { excludeOverBudgetOption } from "../selection-options.ts";
import { dbOption, sweepsOption } from "../store-options.ts";
import { formatOption, printTable } from "../table-output.ts";

export const exportRuns = defineCommand({
  command: "export",
  describe: "Write the instance, solution and replay record of the best matching run on each instance",
  builder: (yargs) =>
    yargs
      .option("output", {
        alias: "o",
        type: "string",
        demandOption: true,
        requiresArg: true,
        describe: "Folder to write to",
      })
      .option("run", { describe: "Only the run with this run_id", ...wholeNumber("run", 1) })
      .option("sweep", sweepsOption)
      .option("config", { type: "string", requiresArg: true, describe: "Only runs of this config" })
      .option("instance", { type: "string", requiresArg: true, describe: "Only runs on this instance" })
      .option("seed", { describe: "Only runs with this seed", ...wholeNumber("seed", 0) })
      .option("exclude-over-budget", excludeOverBudgetOption)
      .option("db", dbOption)
      .option("format", formatOption)
      .example("$0 export --sweep cooling -o best", "The best solution of each instance")
      .example("$0 export --config hot --instance i07 --seed 3 -o run", "One run, to view or to replay"),
  handler: async ({ output, run, sweep, config, instance, seed, excludeOverBudget, db, format }) => {
    const { readStore } = await import("@ihtc/store");
    const { exportRuns } = await import("@ihtc/analysis");
    const filter = { sweeps: sweep, run, config, instance, seed, excludeOverBudget };
    printTable(
      readStore(db, (store) => exportRuns(store, filter, output)),
      format,
    );
  },
});
