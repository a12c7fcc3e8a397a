import { defineCommand } from "../options.ts";
import { outputOption, writeOutput } from "../output-file.ts";
import { baselineOption, selectionOf, selectionOptions } from "../selection-options.ts";
import { dbOption } from "../store-options.ts";

export const report = defineCommand({
  command: "report",
  describe: "Write a page with the verdict, tables and charts of one or more sweeps",
  builder: (yargs) =>
    yargs
      .option("output", outputOption("HTML file to write"))
      .option("db", dbOption)
      .options(selectionOptions)
      .option("baseline", baselineOption)
      .example("$0 report --sweep cooling -o cooling.html", "One file that works offline"),
  handler: async ({ output, db, baseline, ...argv }) => {
    const { readStore } = await import("@ihtc/store");
    const { reportData } = await import("@ihtc/analysis");
    const { renderReport } = await import("@ihtc/report");
    await writeOutput(output, ["html"], () =>
      renderReport(readStore(db, (store) => reportData(store, selectionOf(argv), { baseline }))),
    );
  },
});
