import { defineCommand, textOption } from "../../options.ts";
import { note, print } from "../../output.ts";
import { partOptions } from "./part-options.ts";

export const rename = defineCommand({
  command: "rename",
  describe: "Rename a sweep or a config",
  builder: (yargs) =>
    yargs
      .options(partOptions)
      .option("to", { ...textOption("The new name"), demandOption: true })
      .example("$0 db rename --sweep cooling --config hot --to reheated", "The name for the paper"),
  handler: async ({ db, sweep, config, to }) => {
    const { changeStore, renamePart } = await import("@ihtc/store");
    const renames = changeStore(db, (store) => renamePart(store, { sweep, config }, to));
    for (const [before, after] of renames) print(`Renamed ${before} to ${after}`);
    note("If it has a sweep file, write the new name there too, or the file would do its runs again");
  },
});
