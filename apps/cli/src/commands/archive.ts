import { counted } from "@ihtc/basics";
import { defineCommand, moreArguments, switchOption } from "../options.ts";
import { note, warn } from "../output.ts";
import { checkOutputFile, outputOption } from "../output-file.ts";
import { dbOption, sweepsOption } from "../store-options.ts";
import { version } from "../version.ts";

export const archive = defineCommand({
  command: "archive [more..]",
  describe: "Write one zip of results, solutions and code, for a paper's supplement",
  builder: (yargs) =>
    yargs
      .positional("more", moreArguments("Further sweeps, as in --sweep a b"))
      .option("sweep", sweepsOption)
      .option("output", outputOption("The zip to write"))
      .option("keep-names", switchOption("Keep the names of hosts and folders, and error texts"))
      .option("db", dbOption)
      .example("$0 archive --sweep final -o supplement.zip", "All that a reviewer needs to check the sweep"),
  handler: async ({ sweep = [], more, output, keepNames, db }) => {
    const { writeArchive } = await import("@ihtc/archive");
    await checkOutputFile(output, ["zip"]);
    const options = { db, sweeps: [...sweep, ...more], keepNames, version: version(), onWarning: warn };
    note(`Wrote ${output}, with ${counted(await writeArchive(output, options), "run")}`);
  },
});
