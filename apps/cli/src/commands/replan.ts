import { oldScheduleArgument, todaysWardArgument } from "../old-schedule-options.ts";
import { defineCommand } from "../options.ts";
import { replanFlags } from "../solve-options.ts";

export const replan = defineCommand({
  command: "replan <instance> <old>",
  describe: "Repair a schedule for a ward that has changed, moving few patients",
  builder: (yargs) =>
    yargs
      .positional("instance", todaysWardArgument)
      .positional("old", oldScheduleArgument)
      .options(replanFlags)
      .example("$0 replan ward.json old.json --from-day 3 -o new.json", "Keep days 0 to 2 as they were")
      .example("$0 replan ward.json old.json --pin p17:day -o new.json", "Keep the day promised to p17")
      .example(
        "$0 replan today.json old.json --days-passed 2 -o new.json",
        "The ward's day 0 is the old day 2",
      ),
  handler: async (args) => (await import("../replan-file.ts")).replanFile(args),
});
