import { requiredArgument, wholeNumber } from "./options.ts";

export const todaysWardArgument = requiredArgument("The ward as it is today");

export const oldScheduleArgument = requiredArgument("Old solution file, which may name what is gone");

export const daysPassedOption = {
  describe: "The old schedule's day that is day 0 of today's ward",
  defaultDescription: "0",
  ...wholeNumber("days-passed", 0),
};
