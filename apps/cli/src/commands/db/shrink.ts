import { defineCommand } from "../../options.ts";
import { note } from "../../output.ts";
import { dbOption } from "../../store-options.ts";

export const shrink = defineCommand({
  command: "shrink",
  describe: "Give the space of deleted results back to the disk",
  builder: (yargs) =>
    yargs.option("db", dbOption).example("$0 db shrink", "If db delete could not do it at the time"),
  handler: async ({ db }) => {
    const { shrinkDatabase } = await import("@ihtc/store");
    shrinkDatabase(db);
    note(`${db} has no unused space left`);
  },
});
