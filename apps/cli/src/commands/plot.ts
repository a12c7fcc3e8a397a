import { formatTable } from "@ihtc/formats/print";
import { UsageError } from "../exit.ts";
import { anyNumber, defineCommand, listOption, wholeNumber } from "../options.ts";
import { note, warn } from "../output.ts";
import { outputOption, writeOutput } from "../output-file.ts";
import { selectionOf, selectionOptions } from "../selection-options.ts";
import { dbOption } from "../store-options.ts";

const KINDS = ["gaps", "convergence", "ranks", "profile", "effects", "scatter", "target"] as const;

export const plot = defineCommand({
  command: "plot <figure>",
  describe: "Write a figure for a paper, as SVG, PDF or PNG, or its data as CSV",
  builder: (yargs) =>
    yargs
      .positional("figure", { choices: KINDS, demandOption: true, describe: "Which figure" })
      .option("output", outputOption("File to write: .svg, .pdf, .png or .csv"))
      .option("width", { default: 85, describe: "In millimetres", ...wholeNumber("width", 70, 300) })
      .option("param", listOption("Only the effect of this parameter; may be repeated"))
      .option("gap", { describe: "The gap that target asks of a run, in percent", ...anyNumber("gap") })
      .option("db", dbOption)
      .options(selectionOptions)
      .example("$0 plot ranks --sweep cooling -o ranks.pdf", "A critical-difference diagram, one column wide")
      .example(
        "$0 plot scatter --config hot --config default -o scatter.pdf",
        "Two configs, an instance to a point",
      )
      .example("$0 plot target --gap 1 -o target.csv", "How soon the runs come within 1%, as numbers")
      .example("$0 plot gaps --config 'hot*' --width 170 -o gaps.png", "Some configs, across two columns"),
  handler: async ({ figure: kind, output, width, param, gap, db, ...argv }) => {
    if (param && kind !== "effects") throw new UsageError(`--param is for effects, not for ${kind}`);
    if (gap !== undefined && kind !== "target") throw new UsageError(`--gap is for target, not for ${kind}`);
    if (gap === undefined && kind === "target")
      throw new UsageError("target needs a gap in percent, such as --gap 1");
    const { readStore } = await import("@ihtc/store");
    const { figureData, figureTable } = await import("@ihtc/analysis");
    await writeOutput(output, ["svg", "pdf", "png", "csv"], async (format) => {
      const request = { ...selectionOf(argv), parameters: param, gap, fullNames: format === "csv" };
      const { figure, notes } = readStore(db, (store) => figureData(store, kind, request));
      for (const text of notes) note(`Note: ${text}`);
      if (format === "csv") return formatTable(figureTable(figure), format);
      const { renderFigure } = await import("@ihtc/report/figure");
      return renderFigure(figure, { format, widthMm: width, onWarning: warn });
    });
  },
});
