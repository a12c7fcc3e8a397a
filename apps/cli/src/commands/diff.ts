import { daysPassedOption, oldScheduleArgument, todaysWardArgument } from "../old-schedule-options.ts";
import { defineCommand, requiredArgument, switchOption } from "../options.ts";
import { print, printableLine, printJson, warn } from "../output.ts";

export const diff = defineCommand({
  command: "diff <instance> <old> <new>",
  describe: "Say what changed from one schedule to another",
  builder: (yargs) =>
    yargs
      .positional("instance", todaysWardArgument)
      .positional("old", oldScheduleArgument)
      .positional("new", requiredArgument("New solution file"))
      .option("days-passed", daysPassedOption)
      .option("json", switchOption("Print the changes as JSON"))
      .example("$0 diff ward.json monday.json tuesday.json", "Who moved, and what each cost did"),
  handler: async (args) => {
    const { readInstance, readOldSchedule, readSolution } = await import("@ihtc/model/files");
    const { describeDiff, diff } = await import("@ihtc/validator");
    const instance = readInstance(args.instance, { onWarning: warn });
    const old = readOldSchedule(args.old, instance, { onWarning: warn, daysPassed: args.daysPassed });
    const changes = diff(instance, old, readSolution(args.new, instance, { onWarning: warn }));
    if (args.json) printJson(changes);
    else print(describeDiff(changes).map(printableLine).join("\n"));
  },
});
