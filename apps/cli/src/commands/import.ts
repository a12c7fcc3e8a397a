import { UsageError } from "../exit.ts";
import { defineCommand } from "../options.ts";
import { print, warn } from "../output.ts";
import { dbOption } from "../store-options.ts";
import { printTable } from "../table-output.ts";

const names = { type: "string", array: true, requiresArg: true } as const;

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
      .option("sheet", {
        ...names,
        describe: "Only this sheet; may be repeated",
        defaultDescription: "all with results",
      })
      .option("column", { ...names, describe: "Take the costs from this column; may be repeated" })
      .option("ignore", { ...names, describe: "Leave out this column; may be repeated" })
      .option("decimal", {
        choices: ["point", "comma"] as const,
        requiresArg: true,
        describe: "The decimal mark, if nothing in the table shows what 3,892 means",
      })
      .option("dry-run", { type: "boolean", describe: "Show how the table is read, and store nothing" })
      .option("db", dbOption)
      .example("$0 import ihtc2024_ph1_results.csv --sweep phase1", "The 32 teams of the first phase")
      .example("$0 import scores.xlsx --sweep rivals --config team-b", "The table of a submission"),
  handler: async ({ file, sweep, config, sheet, column, ignore, decimal, dryRun, db }) => {
    if (sweep.trim() === "" || config?.trim() === "")
      throw new UsageError("--sweep and --config need a name");
    const { importRuns, openForWriting, previewImport } = await import("@ihtc/store");
    const { describeImport, readResults } = await import("@ihtc/importer");
    const { runs, columns } = readResults(file, {
      sweep,
      config,
      sheets: sheet,
      columns: column,
      ignore,
      decimal: decimal && ({ point: ".", comma: "," } as const)[decimal],
      onWarning: warn,
    });
    const request = { sweep, source: file, runs };
    const store = dryRun ? undefined : openForWriting(db);
    try {
      const { unchanged } = store ? importRuns(store, request) : previewImport(db, request);
      print(`${describeImport(runs, sweep, { unchanged, dryRun })}\n`);
      printTable(columns, "table");
    } finally {
      store?.close();
    }
  },
});
