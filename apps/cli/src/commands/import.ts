import { UsageError } from "../exit.ts";
import { defineCommand } from "../options.ts";
import { print, warn } from "../output.ts";
import { dbOption } from "../store-options.ts";

export const importResults = defineCommand({
  command: "import <file>",
  describe: "Store a table of other people's costs, marked as unverified, to compare and rank with",
  builder: (yargs) =>
    yargs
      .positional("file", { type: "string", demandOption: true, describe: "CSV, TSV or xlsx file" })
      .option("sweep", {
        type: "string",
        demandOption: true,
        requiresArg: true,
        describe: "The name to store it under",
      })
      .option("config", {
        type: "string",
        requiresArg: true,
        describe: "Whose costs they are, if the table does not say",
        defaultDescription: "the sweep's name",
      })
      .option("db", dbOption)
      .example("$0 import ihtc2024_ph1_results.csv --sweep phase1", "The 32 teams of the first phase")
      .example("$0 import scores.xlsx --sweep rivals --config team-b", "The table of a submission"),
  handler: async ({ file, sweep, config = sweep, db }) => {
    if (sweep.trim() === "" || config.trim() === "") throw new UsageError("--sweep and --config need a name");
    const { importRuns, openForWriting } = await import("@ihtc/store");
    const { describeImport, readResults } = await import("@ihtc/analysis");
    const runs = readResults(file, { config, onWarning: warn });
    const store = openForWriting(db);
    try {
      const { unchanged } = importRuns(store, { sweep, source: file, runs });
      print(describeImport(runs, sweep, unchanged));
    } finally {
      store.close();
    }
  },
});
