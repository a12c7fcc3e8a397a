import { counted, distinct, listed } from "@ihtc/basics";
import { UsageError } from "../exit.ts";
import { defineCommand, listOption, requiredArgument, switchOption, textOption } from "../options.ts";
import { print, warn } from "../output.ts";
import { dbOption } from "../store-options.ts";
import { printTable } from "../table-output.ts";

export const importResults = defineCommand({
  command: "import <file>",
  describe: "Store a table of other people's costs, marked as unverified, to compare and rank with",
  builder: (yargs) =>
    yargs
      .positional("file", requiredArgument("CSV, TSV or xlsx file"))
      .option("sweep", textOption("The name to store results under"))
      .option("as", {
        choices: ["records", "bounds"] as const,
        requiresArg: true,
        describe: "The table holds newer records, or lower bounds, in place of results",
      })
      .option("source", {
        ...textOption("Where the records or bounds come from, if the table does not say", "the file's name"),
        implies: "as",
      })
      .option("config", textOption("Whose costs they are, if the table does not say", "the sweep's name"))
      .option("sheet", listOption("Only this sheet; may be repeated", "all with results"))
      .option("column", listOption("Take the costs from this column; may be repeated"))
      .option("ignore", listOption("Leave out this column; may be repeated"))
      .option("status", {
        ...listOption("STATUS=feasible, infeasible, failed, stopped or unfinished; may be repeated"),
        conflicts: "as",
      })
      .option("decimal", {
        choices: ["point", "comma"] as const,
        requiresArg: true,
        describe: "The decimal mark, if nothing in the table shows what 3,892 means",
      })
      .option("dry-run", switchOption("Show how the table is read, and store nothing"))
      .option("db", dbOption)
      .example("$0 import ihtc2024_ph1_results.csv --sweep phase1", "The 32 teams of the first phase")
      .example("$0 import bounds.csv --as bounds", "Lower bounds, for the table of a paper")
      .example("$0 import scores.xlsx --sweep rivals --config team-b", "The table of a submission"),
  handler: async ({ file, as, source, sweep, config, dryRun, db, ...argv }) => {
    if ([sweep, config, source].some((name) => name?.trim() === ""))
      throw new UsageError("--sweep, --config and --source need a name");
    const store = await import("@ihtc/store");
    const { describeImport, readKnownCosts, readResults } = await import("@ihtc/importer");
    const options = {
      sheets: argv.sheet,
      columns: argv.column,
      ignore: argv.ignore,
      decimal: argv.decimal && ({ point: ".", comma: "," } as const)[argv.decimal],
      onWarning: warn,
    };
    if (as) {
      if (sweep || config) warn(`${as} hold for the whole database, so --sweep and --config are not used`);
      const kind = as === "records" ? "record" : "bound";
      const { costs, columns } = readKnownCosts(file, kind, { ...options, source });
      if (!dryRun) store.createOrChangeStore(db, (open) => store.saveKnownCosts(open, costs));
      const sources = listed(distinct(costs.map((cost) => cost.source)));
      print(`${dryRun ? "Would import" : "Imported"} ${counted(costs.length, kind)}, from ${sources}.\n`);
      return printTable(columns, "table");
    }
    if (!sweep)
      throw new UsageError("Name the results with --sweep NAME, or import --as records or --as bounds");
    const { runs, columns } = readResults(file, { ...options, sweep, config, statuses: argv.status });
    const request = { sweep, source: file, runs };
    const { unchanged } = dryRun
      ? store.previewImport(db, request)
      : store.createOrChangeStore(db, (open) => store.importRuns(open, request));
    print(`${describeImport(runs, sweep, { unchanged, dryRun })}\n`);
    printTable(columns, "table");
  },
});
