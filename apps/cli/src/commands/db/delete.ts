import { counted, InputError } from "@ihtc/basics";
import { confirm } from "../../confirm.ts";
import { ExitCode } from "../../exit.ts";
import { defineCommand, switchOption } from "../../options.ts";
import { note, warn } from "../../output.ts";
import { formatOption, printTable } from "../../table-output.ts";
import { partOptions } from "./part-options.ts";

export const deleteResults = defineCommand({
  command: "delete",
  describe: "Delete a sweep or a config, with its runs and solutions",
  builder: (yargs) =>
    yargs
      .options(partOptions)
      .option("yes", switchOption("Do not ask. Off a terminal, nothing is deleted without it"))
      .option("format", formatOption)
      .example("$0 db delete --sweep cooling --config hot", "Show what would go, and ask"),
  handler: async ({ db, sweep, config, yes, format }) => {
    const { changeStore, deletePart, previewDeletion, readStore, shrinkDatabase } = await import(
      "@ihtc/store"
    );
    const configs = readStore(db, (store) => previewDeletion(store, { sweep, config }));
    const columns = ["config", "runs", "results", "solutions"] as const;
    printTable({ columns, rows: configs.map((row) => columns.map((column) => row[column])) }, format);

    const runs = configs.reduce((total, row) => total + row.runs, 0);
    const what = `${counted(runs, "run")} of the sweep "${sweep}"`;
    if (!yes && !(await confirm(`Delete ${what} for good?`))) {
      process.exitCode = ExitCode.unsuccessful;
      return note("Nothing was deleted");
    }
    changeStore(db, (store) => deletePart(store, { sweep, config }));
    note(`Deleted ${what}`);
    try {
      shrinkDatabase(db);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(error.message);
    }
  },
});
