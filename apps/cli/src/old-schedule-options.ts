import { wholeNumber } from "./options.ts";

/** For every command that reads an old schedule. */
export const daysPassedOption = {
  describe: "The old schedule's day that is day 0 of today's ward",
  defaultDescription: "0",
  ...wholeNumber("days-passed", 0),
};
