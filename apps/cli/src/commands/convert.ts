import { defineCommand, optionalText, requiredArgument } from "../options.ts";
import { warn } from "../output.ts";
import { outputOption, refuseToOverwrite, writeOutput } from "../output-file.ts";

export const convert = defineCommand({
  command: "convert <instance> [solution]",
  describe: "Turn an instance into a workbook that a person can edit, or a workbook into the official JSON",
  builder: (yargs) =>
    yargs
      .positional("instance", requiredArgument("Instance file or workbook"))
      .positional("solution", optionalText("Convert this solution of the instance instead"))
      .option("output", outputOption("File to write: .xlsx or .json"))
      .example("$0 convert i01.json -o ward.xlsx", "A workbook to edit")
      .example("$0 convert ward.xlsx -o ward.json", "And back")
      .example("$0 convert ward.xlsx plan.xlsx -o plan.json", "The schedule in a workbook that `view` wrote"),
  handler: async (args) => {
    const { readFileBytes } = await import("@ihtc/disk");
    const { formatSolution, parseInstance } = await import("@ihtc/model");
    const { identifyInstance, readSolution, warnOfIgnoredKeys } = await import("@ihtc/model/files");
    const options = { onWarning: warn };
    const inputs = { "the instance": args.instance, "the solution": args.solution };
    refuseToOverwrite(args.output, "the output", inputs);
    const bytes = readFileBytes(args.instance);
    const instance = parseInstance(bytes, args.instance, options);
    if (args.solution === undefined) {
      const { formatInstanceAs } = await import("../instance-output.ts");
      warnOfIgnoredKeys([identifyInstance(instance, bytes, args.instance)], options);
      return writeOutput(args.output, ["json", "xlsx"], (format) => formatInstanceAs(instance, format));
    }
    const solution = readSolution(args.solution, instance, options);
    await writeOutput(args.output, ["json", "xlsx"], async (format) => {
      if (format === "json") return formatSolution(instance, solution);
      const { formatWorkbook } = await import("@ihtc/formats/spreadsheets");
      const { scheduleSheets } = await import("@ihtc/schedule-view");
      return formatWorkbook(scheduleSheets(instance, solution, args.instance, null));
    });
  },
});
