import { defineCommand } from "../options.ts";
import { budgetOptions } from "../solve-options.ts";

const file = { type: "string", requiresArg: true } as const;

export const solve = defineCommand({
  command: "solve <instance>",
  describe: "Search for a cheap feasible schedule",
  builder: (yargs) =>
    yargs
      .positional("instance", { type: "string", demandOption: true, describe: "Instance file" })
      .option("output", {
        alias: "o",
        describe: "Solution file to write",
        defaultDescription: "sol_INSTANCE.json",
        ...file,
      })
      .options(budgetOptions(600))
      .option("param", {
        type: "string",
        array: true,
        requiresArg: true,
        describe: "KEY=VALUE; see ihtc params",
      })
      .option("params", { describe: "File of parameters, as from ihtc tune; --param overrides it", ...file })
      .option("start", { describe: "Solution to continue from; the result is never worse", ...file })
      .option("record", { describe: "Save what it takes to repeat this run", ...file })
      .option("replay", {
        describe: "Repeat a recorded run, with its budget, threads, seed and parameters",
        ...file,
      })
      .option("json", { type: "boolean", describe: "Print the outcome as JSON" })
      .example("$0 solve i01.json --time-limit 60 -o sol_i01.json", "Search for a minute")
      .example("$0 solve i01.json --record run.json", "A competition run that can be repeated")
      .example("$0 solve i01.json --replay run.json", "Repeat it, on any machine"),
  handler: async (args) => {
    const { solveFile } = await import("../solve-file.ts");
    await solveFile(args);
  },
});
