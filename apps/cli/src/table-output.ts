import { formatTable, type Table, type TableFormat, tableFormats } from "@ihtc/files/print";

export const formatOption = {
  describe: "How to write tables",
  choices: tableFormats,
  default: "table" as TableFormat,
  requiresArg: true,
} as const;

export function printTable(table: Table, format: TableFormat): void {
  process.stdout.write(formatTable(table, format));
}
