import { daysPassedOption } from "../old-schedule-options.ts";
import { defineCommand, wholeNumber } from "../options.ts";
import { outputOption } from "../output-file.ts";
import { budgetOptions } from "../solve-options.ts";

export const replan = defineCommand({
  command: "replan <instance> <old>",
  describe: "Repair a schedule for a ward that has changed, moving few patients",
  builder: (yargs) =>
    yargs
      .positional("instance", { type: "string", demandOption: true, describe: "The ward as it is today" })
      .positional("old", {
        type: "string",
        demandOption: true,
        describe: "Old solution file, which may name what is gone",
      })
      .option("output", outputOption("Solution file to write"))
      .option("days-passed", daysPassedOption)
      .option("from-day", {
        describe: "The first day that may change",
        defaultDescription: "0",
        ...wholeNumber("from-day", 0),
      })
      .option("pin", {
        type: "string",
        array: true,
        requiresArg: true,
        describe: "PATIENT[:day|room|theater] to keep, or PATIENT:day=4, :room=r1 or :theater=t0 to set",
      })
      .option("change-cost", {
        describe:
          "Price of moving a patient's day. A room costs 1/3 of it, a theater 1/10, a nurse 1/50, calling off 2 times",
        defaultDescription: "half of what an admission is worth",
        ...wholeNumber("change-cost", 0),
      })
      .options(budgetOptions(10))
      .option("json", { type: "boolean", describe: "Print the outcome as JSON" })
      .example("$0 replan ward.json old.json --from-day 3 -o new.json", "Keep days 0 to 2 as they were")
      .example("$0 replan ward.json old.json --pin p17:day -o new.json", "Keep the day promised to p17")
      .example(
        "$0 replan today.json old.json --days-passed 2 -o new.json",
        "The ward's day 0 is the old day 2",
      ),
  handler: async (args) => {
    const { replanFile } = await import("../replan-file.ts");
    await replanFile(args);
  },
});
