import { defineCommand } from "../options.ts";
import { formatOption, printTable } from "../table-output.ts";

export const params = defineCommand({
  command: "params",
  describe: "List the solver's parameters",
  builder: (yargs) =>
    yargs
      .option("format", formatOption)
      .example("$0 params", "Each parameter's default, range, range for tuning, and meaning"),
  handler: async ({ format }) => {
    const { paramDefinitions, searchRanges } = await import("@ihtc/solver");
    const rows = Object.entries(paramDefinitions).map(([name, param]) => {
      const range = param.type === "boolean" ? "true or false" : `${param.min} to ${param.max}`;
      const tuned = searchRanges[name as keyof typeof paramDefinitions];
      const search = tuned ? `${tuned.min} to ${tuned.max}${tuned.log ? ", log" : ""}` : range;
      return [name, param.type, param.default, range, search, param.meaning];
    });
    printTable({ columns: ["name", "type", "default", "range", "search", "meaning"], rows }, format);
  },
});
