import { defineCommand, optionalText } from "../options.ts";
import { selectionOf, selectionOptions } from "../selection-options.ts";
import { dbOption } from "../store-options.ts";
import { formatOption, streamTable } from "../table-output.ts";

export const query = defineCommand({
  command: "query [sql]",
  describe: "Print a ready-made table of results, or the answer to read-only SQL",
  builder: (yargs) =>
    yargs
      .positional("sql", {
        ...optionalText(
          "A query, or one of: summary, best, instances, gaps, costs, paper, failures, sweeps, views",
        ),
        default: "summary",
      })
      .option("db", dbOption)
      .options(selectionOptions)
      .option("format", formatOption)
      .example("$0 query", "Feasible share, cost and gap to the record of each config")
      .example("$0 query paper --sweep cooling --format latex", "The table of results for a paper")
      .example('$0 query "SELECT config, avg(gap) FROM runs GROUP BY 1"', "Your own question"),
  handler: async ({ sql, db, format, ...argv }) => {
    const { readStoreAsync } = await import("@ihtc/store");
    const { query } = await import("@ihtc/analysis");
    await readStoreAsync(db, (store) => streamTable(query(store, sql, selectionOf(argv), format), format));
  },
});
