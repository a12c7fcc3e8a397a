import { basename, parse } from "node:path";
import { daysPassedOption } from "../old-schedule-options.ts";
import { defineCommand, requiredArgument, textOption } from "../options.ts";
import { warn } from "../output.ts";
import { outputOption, refuseToOverwrite, writeOutput } from "../output-file.ts";

export const view = defineCommand({
  command: "view <instance> <solution>",
  describe: "Write a page or a workbook that shows a solution's beds, theaters and nurses",
  builder: (yargs) =>
    yargs
      .positional("instance", requiredArgument("Instance file"))
      .positional("solution", requiredArgument("Solution file, feasible or not"))
      .option("output", outputOption("File to write: .html or .xlsx"))
      .option("against", textOption("Old solution file, from which to mark the changes"))
      .option("days-passed", { ...daysPassedOption, implies: "against" })
      .example("$0 view i01.json sol_i01.json -o i01.html", "One page that works offline")
      .example(
        "$0 view ward.json new.json --against old.json -o plan.xlsx",
        "Sheets to print, and the changes",
      ),
  handler: async (args) => {
    const { readFileBytes } = await import("@ihtc/disk");
    const { parseInstance } = await import("@ihtc/model");
    const { identifyInstance, readOldSchedule, readSolution } = await import("@ihtc/model/files");
    const { diff } = await import("@ihtc/validator");
    const { renderView, scheduleSheets } = await import("@ihtc/schedule-view");
    const options = { onWarning: warn };
    refuseToOverwrite(args.output, "the schedule", { "the instance": args.instance });
    const bytes = readFileBytes(args.instance);
    const instance = parseInstance(bytes, args.instance, options);
    const solution = readSolution(args.solution, instance, options);
    const old =
      args.against === undefined
        ? null
        : readOldSchedule(args.against, instance, { ...options, daysPassed: args.daysPassed });
    const changes = old && diff(instance, old, solution);

    await writeOutput(args.output, ["html", "xlsx"], async (format) => {
      if (format === "xlsx") {
        const { formatWorkbook } = await import("@ihtc/formats/spreadsheets");
        return formatWorkbook(scheduleSheets(instance, solution, args.instance, changes));
      }
      const labels = {
        instance: parse(args.instance).name,
        solution: basename(args.solution),
        old: args.against && basename(args.against),
        record: identifyInstance(instance, bytes, args.instance, options).published?.record,
      };
      return renderView(instance, solution, labels, changes);
    });
  },
});
