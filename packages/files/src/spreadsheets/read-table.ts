import { readFileBytes } from "../disk/read-file.ts";
import { type ReadOptions, Source } from "../text/source.ts";
import { decodeText } from "../text/text.ts";
import { isZip } from "../zip/zip.ts";
import { parseDelimited } from "./delimited.ts";
import type { TableRow } from "./table.ts";
import { parseWorkbook } from "./xlsx.ts";

/**
 * Reads an xlsx file, or text with commas, semicolons, tabs or bars between its cells.
 * Cells are trimmed and blank rows are dropped. Which row is the header is for the caller to say.
 */
export function readTable(path: string, options: ReadOptions = {}): TableRow[] {
  const source = new Source(path, false);
  const bytes = readFileBytes(path);
  const rows = isZip(bytes)
    ? parseWorkbook(bytes, source)
    : parseDelimited(decodeText(bytes, source), source);
  const filled = rows
    .map(({ line, cells }) => ({ line, cells: cells.map(clean) }))
    .filter(({ cells }) => cells.some((cell) => cell !== ""));
  if (filled.length === 0) source.fail("the table is empty");
  source.reportWarnings(options);
  return filled;
}

function clean(cell: string): string {
  return /[^ -~]/.test(cell)
    ? cell
        .replace(/[\u200b\ufeff]/g, "")
        .normalize()
        .trim()
    : cell.trim();
}
