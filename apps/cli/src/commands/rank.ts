import { defineCommand } from "../options.ts";
import { selectionOf, selectionOptions } from "../selection-options.ts";
import { dbOption } from "../store-options.ts";
import { formatOption, printTable } from "../table-output.ts";

export const rank = defineCommand({
  command: "rank",
  describe: "Rank the configs as the competition ranked its teams",
  builder: (yargs) =>
    yargs
      .option("db", dbOption)
      .options(selectionOptions)
      .option("by", {
        choices: ["config", "instance", "run"] as const,
        default: "config" as const,
        describe: "What a row stands for",
      })
      .option("infeasible", {
        choices: ["tie", "last"] as const,
        default: "tie" as const,
        describe:
          "Infeasible results tie, as in the published tables, or all get the last rank, as in the rules",
      })
      .option("format", formatOption)
      .example("$0 rank --sweep phase1 --sweep mine", "Place your own runs among the imported teams"),
  handler: async ({ db, by, infeasible, format, ...argv }) => {
    const { readStore } = await import("@ihtc/store");
    const { loadExperiment, rank } = await import("@ihtc/analysis");
    const experiment = readStore(db, (store) => loadExperiment(store, selectionOf(argv)));
    printTable(rank(experiment, { by, infeasible }, format), format);
  },
});
