import { formatSentence } from "@ihtc/formats/print";
import { defineCommand, positiveNumber, wholeNumber } from "../options.ts";
import { note, print, printJson } from "../output.ts";
import { baselineOption, selectionOf, selectionOptions } from "../selection-options.ts";
import { dbOption } from "../store-options.ts";
import { formatOption, printTable } from "../table-output.ts";

export const compare = defineCommand({
  command: "compare",
  describe: "Say which config is better, and how sure that is",
  builder: (yargs) =>
    yargs
      .option("db", dbOption)
      .options(selectionOptions)
      .option("baseline", baselineOption)
      .option("at", {
        describe: "Compare the best costs after so many seconds of each run",
        ...positiveNumber("at"),
      })
      .option("seed", {
        default: 1,
        describe: "Seed of the bootstrap",
        ...wholeNumber("seed", 0, 2 ** 32 - 1),
      })
      .option("format", formatOption)
      .example("$0 compare --sweep cooling --baseline default", "Test each config against the default")
      .example("$0 compare --config 'hot*' --instance 'i0*'", "Some configs on some instances"),
  handler: async ({ db, baseline, at, seed, format, ...argv }) => {
    const { readStore } = await import("@ihtc/store");
    const { compareStored, configTable, friedmanSentence, pairTable } = await import("@ihtc/analysis");
    const comparison = readStore(db, (store) =>
      compareStored(store, { ...selectionOf(argv), baseline, at, seed }),
    );
    if (format === "json") return printJson(comparison);

    const notes = comparison.notes.map((text) => `Note: ${text}`);
    const sentences = [friedmanSentence(comparison) ?? [], notes, comparison.verdict].flat();
    if (format === "csv") {
      // One file holds one table, so the words go to standard error.
      printTable(pairTable(comparison), format);
      for (const sentence of sentences) note(formatSentence(sentence, format));
      return;
    }
    for (const table of [configTable(comparison), pairTable(comparison)]) {
      printTable(table, format);
      print("");
    }
    print(sentences.map((sentence) => formatSentence(sentence, format)).join("\n\n"));
  },
});
