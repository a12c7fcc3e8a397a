import {
  formatTable,
  type StreamedTable,
  type TableFormat,
  tableChunks,
  tableFormats,
} from "@ihtc/formats/print";
import { note, print, warn } from "./output.ts";

export const formatOption = {
  describe: "How to write tables",
  choices: tableFormats,
  default: "table" as TableFormat,
  requiresArg: true,
} as const;

/** The table goes to standard output, and its notes to standard error. */
export function printTable(table: StreamedTable, format: TableFormat): void {
  process.stdout.write(formatTable(table, format, warn));
  printNotes(table);
}

/** As `printTable`, for any number of rows: it takes them no faster than the reader, and stops if that leaves. */
export async function streamTable(table: StreamedTable, format: TableFormat): Promise<void> {
  for (const chunk of tableChunks(table, format, warn)) {
    const error = await new Promise((written) => process.stdout.write(chunk, written));
    if (error) break;
  }
  printNotes(table);
}

/** Words that go with a table. They stay out of standard output if a program may read that. */
export function printRemark(text: string, format: TableFormat): void {
  (format === "table" ? print : note)(text);
}

function printNotes({ notes = [] }: StreamedTable): void {
  for (const text of notes) note(`Note: ${text}`);
}
