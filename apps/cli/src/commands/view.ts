import { basename, parse } from "node:path";
import { defineCommand } from "../options.ts";
import { warn } from "../output.ts";
import { outputOption, writeOutput } from "../output-file.ts";

export const view = defineCommand({
  command: "view <instance> <solution>",
  describe: "Write a page that shows a solution's beds, theaters, nurses and costs",
  builder: (yargs) =>
    yargs
      .positional("instance", { type: "string", demandOption: true, describe: "Instance file" })
      .positional("solution", {
        type: "string",
        demandOption: true,
        describe: "Solution file, feasible or not",
      })
      .option("output", outputOption("HTML file to write"))
      .example("$0 view i01.json sol_i01.json -o i01.html", "One file that works offline"),
  handler: async (args) => {
    const { readFileBytes } = await import("@ihtc/files");
    const { identifyInstance, parseInstance, readSolution } = await import("@ihtc/model");
    const { renderView } = await import("@ihtc/report/view");
    const bytes = readFileBytes(args.instance);
    const instance = parseInstance(bytes, args.instance, { onWarning: warn });
    const solution = readSolution(args.solution, instance, { onWarning: warn });
    const labels = {
      instance: parse(args.instance).name,
      solution: basename(args.solution),
      record: identifyInstance(instance, bytes, args.instance, { onWarning: warn }).published?.record,
    };
    await writeOutput(args.output, ["html"], () => renderView(instance, solution, labels));
  },
});
