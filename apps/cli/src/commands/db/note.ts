import { defineCommand, requiredArgument } from "../../options.ts";
import { note } from "../../output.ts";
import { sweepOptions } from "./part-options.ts";

export const noteSweep = defineCommand({
  command: "note <text>",
  describe: "Keep a note with a sweep",
  builder: (yargs) =>
    yargs
      .positional("text", requiredArgument('The note; "" removes it'))
      .options(sweepOptions)
      .example('$0 db note --sweep cooling "Table 2 of the paper"', "ihtc query sweeps shows it"),
  handler: async ({ db, sweep, text }) => {
    const { changeStore, setNote } = await import("@ihtc/store");
    const earlier = changeStore(db, (store) => setNote(store, sweep, text));
    if (earlier !== null && earlier !== text) note(`It takes the place of this note: ${earlier}`);
  },
});
