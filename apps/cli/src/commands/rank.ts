import { defineCommand } from "../options.ts";
import { note } from "../output.ts";
import { dbOption, sweepsOption } from "../store-options.ts";
import { formatOption, printTable } from "../table-output.ts";

export const rank = defineCommand({
  command: "rank",
  describe: "Rank the configs as the competition ranked its teams",
  builder: (yargs) =>
    yargs
      .option("db", dbOption)
      .option("sweep", sweepsOption)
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
  handler: async ({ db, sweep, by, infeasible, format }) => {
    const { readStore } = await import("@ihtc/store");
    const { loadExperiment, rank } = await import("@ihtc/analysis");
    const { tables, notes } = rank(
      readStore(db, (store) => loadExperiment(store, sweep)),
      infeasible,
    );
    for (const text of notes) note(`Note: ${text}`);
    const table = tables[by];
    // In JSON, the order of the list gives the place.
    const placeless = { columns: table.columns.slice(1), rows: table.rows.map((row) => row.slice(1)) };
    printTable(format === "json" && by === "config" ? placeless : table, format);
  },
});
