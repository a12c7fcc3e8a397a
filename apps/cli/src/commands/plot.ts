import type { FigureKind } from "@ihtc/analysis";
import { UsageError } from "../exit.ts";
import { defineCommand, wholeNumber } from "../options.ts";
import { note, warn } from "../output.ts";
import { outputOption, writeOutput } from "../output-file.ts";
import { selectionOf, selectionOptions } from "../selection-options.ts";
import { dbOption } from "../store-options.ts";

const KINDS: readonly FigureKind[] = ["gaps", "convergence", "ranks", "profile", "effects"];

export const plot = defineCommand({
  command: "plot <figure>",
  describe: "Write a figure for a paper, as SVG, PDF or PNG",
  builder: (yargs) =>
    yargs
      .positional("figure", { choices: KINDS, demandOption: true, describe: "Which figure" })
      .option("output", outputOption("File to write: .svg, .pdf or .png"))
      .option("width", { default: 85, describe: "In millimetres", ...wholeNumber("width", 70, 300) })
      .option("param", {
        type: "string",
        array: true,
        requiresArg: true,
        describe: "Only the effect of this parameter; may be repeated",
      })
      .option("db", dbOption)
      .options(selectionOptions)
      .example("$0 plot ranks --sweep cooling -o ranks.pdf", "A critical-difference diagram, one column wide")
      .example("$0 plot gaps --config 'hot*' --width 170 -o gaps.png", "Some configs, across two columns"),
  handler: async ({ figure: kind, output, width, param, db, ...argv }) => {
    if (param && kind !== "effects") throw new UsageError(`--param is for effects, not for ${kind}`);
    const { readStore } = await import("@ihtc/store");
    const { figureData } = await import("@ihtc/analysis");
    const { renderFigure } = await import("@ihtc/report/figure");
    await writeOutput(output, ["svg", "pdf", "png"], (format) => {
      const { figure, notes } = readStore(db, (store) => figureData(store, kind, selectionOf(argv), param));
      for (const text of notes) note(`Note: ${text}`);
      return renderFigure(figure, { format, widthMm: width, onWarning: warn });
    });
  },
});
