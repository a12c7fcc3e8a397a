import { defineCommand, wholeNumber } from "../options.ts";
import { outputOption } from "../output-file.ts";
import { selectionOf, selectionOptions } from "../selection-options.ts";
import { dbOption } from "../store-options.ts";
import { formatOption, printTable } from "../table-output.ts";

export const exportRuns = defineCommand({
  command: "export",
  describe: "Write the instance, solution and replay record of the best matching run on each instance",
  builder: (yargs) =>
    yargs
      .option("output", outputOption("Folder to write to"))
      .option("run", { describe: "Only the run with this run_id", ...wholeNumber("run", 1) })
      .options(selectionOptions)
      .option("seed", { describe: "Only runs with this seed", ...wholeNumber("seed", 0) })
      .option("db", dbOption)
      .option("format", formatOption)
      .example("$0 export --sweep cooling -o best", "The best solution of each instance")
      .example("$0 export --config hot --instance i07 --seed 3 -o run", "One run, to view or to replay"),
  handler: async ({ output, run, seed, db, format, ...chosen }) => {
    const { readStore } = await import("@ihtc/store");
    const { exportRuns } = await import("@ihtc/analysis");
    const filter = { ...selectionOf(chosen), run, seed };
    const table = readStore(db, (store) => exportRuns(store, filter, output));
    printTable(table, format);
  },
});
