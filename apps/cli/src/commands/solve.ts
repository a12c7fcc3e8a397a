import { defineCommand, requiredArgument } from "../options.ts";
import { solveFlags } from "../solve-options.ts";

export const solve = defineCommand({
  command: "solve <instance>",
  describe: "Search for a cheap feasible schedule",
  builder: (yargs) =>
    yargs
      .positional("instance", requiredArgument("Instance file"))
      .options(solveFlags)
      .example("$0 solve i01.json --time-limit 60 -o sol_i01.json", "Search for a minute")
      .example("$0 solve i01.json --record run.json", "A competition run that can be repeated")
      .example("$0 solve i01.json --replay run.json", "Repeat it, on any machine"),
  handler: async (args) => (await import("../solve-file.ts")).solveFile(args),
});
