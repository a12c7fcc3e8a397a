import { type ReadOptions, Source } from "@ihtc/basics";
import { decodeText } from "../text/text.ts";
import { parseWorkbook } from "../workbook/parse-workbook.ts";
import { cleanCell, type Sheet, type TableRow } from "../workbook/sheet.ts";
import { isZip } from "../zip/read-zip.ts";
import { parseDelimited } from "./delimited.ts";

/**
 * Reads an xlsx file, or text with commas, semicolons, tabs, bars or spaces between its cells.
 * Cells are trimmed, and blank rows and sheets are dropped. Which row is the header is for the caller to say.
 */
export function parseSheets(bytes: Uint8Array, label: string, options: ReadOptions = {}): Sheet[] {
  const source = new Source(label);
  const sheets = isZip(bytes)
    ? parseWorkbook(bytes, source)
    : [{ name: "", hidden: false, rows: parseDelimited(decodeText(bytes, source), source) }];
  const filled = sheets
    .map((sheet) => ({ ...sheet, rows: tidy(sheet.rows) }))
    .filter(({ rows }) => rows.length > 0);
  if (filled.length === 0) source.fail("the table is empty");
  source.reportWarnings(options);
  return filled;
}

/** In place, since a copy of a large table would double its memory. */
function tidy(rows: readonly TableRow[]): TableRow[] {
  for (const { cells } of rows)
    for (let at = 0; at < cells.length; at++) cells[at] = cleanCell(cells[at] ?? "");
  return rows.filter(({ cells }) => cells.some((cell) => cell !== ""));
}
