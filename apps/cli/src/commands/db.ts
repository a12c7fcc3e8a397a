import { defineCommand } from "../options.ts";
import { deleteResults } from "./db/delete.ts";
import { merge } from "./db/merge.ts";
import { noteSweep } from "./db/note.ts";
import { rename } from "./db/rename.ts";
import { shrink } from "./db/shrink.ts";

export const db = defineCommand({
  command: "db",
  describe: "Merge databases, and delete, rename or annotate their sweeps",
  builder: (yargs) =>
    yargs
      .command(merge)
      .command(deleteResults)
      .command(rename)
      .command(noteSweep)
      .command(shrink)
      .demandCommand(1, "Name one of merge, delete, rename, note and shrink")
      .example("$0 db merge cluster.db", "Bring in the results of another machine"),
  handler: () => {},
});
