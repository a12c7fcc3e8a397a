import { fileLimits, formatCount, type Source } from "@ihtc/basics";

export interface TableRow {
  /** From 1, as an editor or a spreadsheet numbers it. */
  readonly line: number;
  readonly cells: string[];
  /** By column, the cells that a workbook holds as numbers, whose decimal mark is thus in no doubt. */
  readonly numbers?: (number | undefined)[];
}

export interface Sheet {
  /** Empty for a text file. */
  readonly name: string;
  readonly hidden: boolean;
  readonly rows: readonly TableRow[];
}

export function checkTableSize(rows: number, cells: number, source: Source): void {
  const { tableRows, tableCells } = fileLimits;
  if (rows > tableRows) source.fail(`the table has more rows than the limit of ${formatCount(tableRows)}`);
  if (cells > tableCells)
    source.fail(`the table has more cells than the limit of ${formatCount(tableCells)}`);
}

/** What looks the same becomes the same: invisible marks go, and any run of spaces or line breaks is one space. */
export function cleanCell(cell: string): string {
  if (!/[^ -~]| {2}/.test(cell)) return cell.trim();
  return cell
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .normalize()
    .trim();
}

/** "AB3" for column 27, counted from 0, of line 3. */
export function cellAddress(column: number, line: number): string {
  let letters = "";
  for (let left = column; left >= 0; left = Math.floor(left / 26) - 1)
    letters = String.fromCharCode(65 + (left % 26)) + letters;
  return letters + line;
}
