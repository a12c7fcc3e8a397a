import { basename } from "node:path";
import { defineCommand, optionalText } from "../options.ts";
import { warn } from "../output.ts";
import { outputOption, writeOutput } from "../output-file.ts";

export const edit = defineCommand({
  command: "edit [instance] [solution]",
  describe: "Write a page in which to edit and repair a schedule, offline",
  builder: (yargs) =>
    yargs
      .positional("instance", optionalText("Instance file, JSON or xlsx", "an example"))
      .positional("solution", optionalText("Solution file, feasible or not"))
      .option("output", outputOption("Page to write: .html"))
      .example("$0 edit ward.xlsx schedule.json -o ward.html", "The page holds both files")
      .example("$0 edit -o editor.html", "A page with no patient's data, which opens any ward"),
  handler: async ({ instance: wardPath, solution: schedulePath, output }) => {
    const { readInstance, readSolution } = await import("@ihtc/model/files");
    const { exampleDocuments, renderEditor } = await import("@ihtc/editor");
    await writeOutput(output, ["html"], async () => {
      if (wardPath === undefined) return renderEditor(await exampleDocuments());
      const options = { onWarning: warn };
      const instance = readInstance(wardPath, options);
      const ward = { instance, wardName: basename(wardPath) };
      if (schedulePath === undefined) return renderEditor(ward);
      const solution = readSolution(schedulePath, instance, options);
      return renderEditor({ ...ward, solution, scheduleName: basename(schedulePath) });
    });
  },
});
