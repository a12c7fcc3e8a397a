import { ExitCode } from "../exit.ts";
import { defineCommand, requiredArgument, switchOption } from "../options.ts";
import { note, print, printableLine, printJson, warn } from "../output.ts";

export const validate = defineCommand({
  command: "validate <instance> <solution> [detail]",
  describe: "Check and score a solution, as the official validator does",
  builder: (yargs) =>
    yargs
      .positional("instance", requiredArgument("Instance file"))
      .positional("solution", requiredArgument("Solution file"))
      .positional("detail", {
        choices: ["verbose"],
        describe: "The word verbose adds a line for each finding",
      })
      .option("verbose", switchOption("The same as the word verbose"))
      .option("json", switchOption("Print the totals and all findings as JSON"))
      .example("$0 validate i01.json sol_i01.json", "Print the official summary")
      .example("$0 validate i01.json sol_i01.json verbose", "Also say who, where and when"),
  handler: async (args) => {
    const { readFileBytes } = await import("@ihtc/disk");
    const { parseInstance } = await import("@ihtc/model");
    const { identifyInstance, noteOnNewRecord, readSolution, warnOfIgnoredKeys } = await import(
      "@ihtc/model/files"
    );
    const { formatSummary, validate } = await import("@ihtc/validator");
    const bytes = readFileBytes(args.instance);
    const instance = parseInstance(bytes, args.instance, { onWarning: warn });
    const identity = identifyInstance(instance, bytes, args.instance);
    warnOfIgnoredKeys([identity], { onWarning: warn });
    const result = validate(instance, readSolution(args.solution, instance, { onWarning: warn }));
    for (const warning of result.warnings) warn(`${args.solution}: ${warning}`);
    if (!result.feasible) process.exitCode = ExitCode.unsuccessful;
    else for (const text of noteOnNewRecord(identity, result.cost)) note(`Note: ${text}`);

    if (args.json) return printJson(result);
    if ((args.detail || args.verbose) && result.findings.length > 0) {
      const lines = result.findings.map(
        ({ constraint, amount, message }) => `${constraint} +${amount}: ${message}`,
      );
      print(`${lines.map(printableLine).join("\n")}\n`);
    }
    print(formatSummary(instance, result).trimEnd());
  },
});
