import { defineCommand, requiredArgument, switchOption } from "../options.ts";
import { print, printableLine, printJson, warn } from "../output.ts";

export const explain = defineCommand({
  command: "explain <instance> <solution> <patient>",
  describe: "Say why a patient is not admitted, or not sooner",
  builder: (yargs) =>
    yargs
      .positional("instance", requiredArgument("Instance file"))
      .positional("solution", requiredArgument("Solution file, feasible or not"))
      .positional("patient", requiredArgument("The patient's id"))
      .option("json", switchOption("Print every day as JSON"))
      .example("$0 explain i01.json sol_i01.json p17", "What blocks each day, or what it would cost"),
  handler: async (args) => {
    const { readInstance, readSolution } = await import("@ihtc/model/files");
    const { describeExplanation, explain } = await import("@ihtc/validator");
    const instance = readInstance(args.instance, { onWarning: warn });
    const solution = readSolution(args.solution, instance, { onWarning: warn });
    const explanation = explain(instance, solution, args.patient);
    if (!explanation.feasible)
      warn(`${args.solution} is infeasible; a day that is open to this patient does not repair the rest`);
    if (args.json) return printJson(explanation);

    const entries = describeExplanation(explanation);
    const width = Math.max(...entries.map(({ days }) => days.length));
    for (const { days, lines } of entries) {
      for (const [at, line] of lines.entries())
        print(printableLine(`${(at === 0 ? days : "").padEnd(width)}  ${line}`));
    }
    print(`${entries.length > 0 ? "\n" : ""}${printableLine(explanation.conclusion)}`);
  },
});
