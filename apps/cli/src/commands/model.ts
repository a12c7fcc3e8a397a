import { defineCommand, requiredArgument, textOption } from "../options.ts";
import { outputOption } from "../output-file.ts";

export const model = defineCommand({
  command: "model <instance>",
  describe: "Write the exact model for a MIP solver, or read that solver's solution",
  builder: (yargs) =>
    yargs
      .positional("instance", requiredArgument("Instance file"))
      .option("output", outputOption("File to write: .lp or .mps, or with --read a solution"))
      .option(
        "read",
        textOption("Solution file of Gurobi, CPLEX, HiGHS or CBC, to turn into an official one"),
      )
      .example("$0 model toy.json -o toy.lp", "Then, for example: cbc toy.lp solve solution toy.sol")
      .example("$0 model toy.json --read toy.sol -o sol_toy.json", "The solver's schedule, with its cost"),
  handler: async ({ instance, read, output }) => {
    const { readModelSolution, writeModel } = await import("../model-file.ts");
    if (read === undefined) await writeModel(instance, output);
    else readModelSolution(instance, read, output);
  },
});
