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
