import { defineCommand, textOption } from "../options.ts";
import { note, print } from "../output.ts";

const SETS = ["public", "hidden", "test", "small", "long"] as const;

export const fetch = defineCommand({
  command: "fetch <set>",
  describe: "Download a set of official instances",
  builder: (yargs) =>
    yargs
      .positional("set", {
        choices: SETS,
        demandOption: true,
        describe: "i01-i30, m01-m30, test01-test10, small01-small09 or l35_1-l56_6",
      })
      .option("output", { ...textOption("Folder to unpack into"), alias: "o", default: "data" })
      .option("from", textOption("URL of a mirror: the zip, or its folder", "the competition's site"))
      .example("$0 fetch public", "Put i01.json to i30.json in data/"),
  handler: async ({ set, output, from }) => {
    const { fetchOfficialSet, officialCredit } = await import("@ihtc/model/sets");
    // In the bundle, a CommonJS package that is imported late has only its default export.
    const { SingleBar } = (await import("cli-progress")).default;
    note(`Downloading the ${set} set…`);
    const format = "{bar} {value} of {total} kB";
    // The bar draws nothing off a terminal.
    const bar = new SingleBar({ format, clearOnComplete: true, linewrap: true });
    const onProgress = (received: number, total = received): void => {
      if (!bar.isActive) bar.start(0, 0);
      bar.setTotal(Math.ceil(total / 1024));
      bar.update(Math.ceil(received / 1024));
    };
    const paths = await fetchOfficialSet(set, output, { from, onProgress }).finally(() => bar.stop());
    print(
      `Checked and unpacked ${paths.length} instances: ${paths[0]} to ${paths.at(-1)}\n\n${officialCredit}`,
    );
  },
});
