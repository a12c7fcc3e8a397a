import { defineCommand } from "../options.ts";
import { dbOption, sweepsOption } from "../store-options.ts";
import { formatOption, printTable } from "../table-output.ts";

export const query = defineCommand({
  command: "query [sql]",
  describe: "Print a ready-made table of results, or the answer to read-only SQL",
  builder: (yargs) =>
    yargs
      .positional("sql", {
        type: "string",
        default: "summary",
        describe: "A query, or one of: summary, best, instances, gaps, costs, failures, sweeps, views",
      })
      .option("db", dbOption)
      .option("sweep", sweepsOption)
      .option("format", formatOption)
      .example("$0 query", "Feasible share, cost and gap to the record of each config")
      .example("$0 query best --sweep cooling --format latex", "The best run on each instance, for a paper")
      .example('$0 query "SELECT config, avg(gap) FROM runs GROUP BY 1"', "Your own question"),
  handler: async ({ sql, db, sweep, format }) => {
    const { readStore } = await import("@ihtc/store");
    const { query } = await import("@ihtc/analysis");
    printTable(
      readStore(db, (store) => query(store, sql, sweep)),
      format,
    );
  },
});
