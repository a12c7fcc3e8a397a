import { defineCommand } from "../options.ts";
import { formatOption, printTable } from "../table-output.ts";

export const params = defineCommand({
  command: "params",
  describe: "List the solver's parameters",
  builder: (yargs) =>
    yargs.option("format", formatOption).example("$0 params", "Each parameter's default, range and meaning"),
  handler: async ({ format }) => {
    const { paramDefinitions } = await import("@ihtc/solver");
    const rows = Object.entries(paramDefinitions).map(([name, param]) => {
      const range = param.type === "boolean" ? "true or false" : `${param.min} to ${param.max}`;
      return [name, param.type, param.default, range, param.meaning];
    });
    printTable({ columns: ["name", "type", "default", "range", "meaning"], rows }, format);
  },
});
