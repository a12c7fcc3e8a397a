import { defineCommand, requiredArgument, switchOption } from "../../options.ts";
import { dbOption } from "../../store-options.ts";
import { formatOption, printTable } from "../../table-output.ts";

export const merge = defineCommand({
  command: "merge <others..>",
  describe: "Copy the sweeps of other databases into this one, with their solutions",
  builder: (yargs) =>
    yargs
      .positional("others", { ...requiredArgument("They are only read"), array: true })
      .option("same-solver", switchOption("Join results although the solver or a command's files differ"))
      .option("db", dbOption)
      .option("format", formatOption)
      .example("$0 db merge cluster.db colleague.db", "All or nothing; a second time changes nothing"),
  handler: async ({ others, sameSolver, db, format }) => {
    const { mergeDatabases } = await import("@ihtc/store");
    const columns = ["database", "sweep", "added", "completed", "unchanged"] as const;
    const rows = mergeDatabases(db, others, { sameSolver }).map((merged) =>
      columns.map((column) => merged[column]),
    );
    printTable({ columns, rows }, format);
  },
});
