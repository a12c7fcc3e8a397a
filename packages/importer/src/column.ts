import type { TableRow } from "@ihtc/formats/spreadsheets";
import { readName } from "./cells.ts";
import type { Grid } from "./grid.ts";
import { type Heading, readHeading } from "./heading.ts";
import { SUMMARY_ROW } from "./vocabulary.ts";

export interface SheetColumn extends Heading {
  readonly at: number;
  readonly labels: readonly string[];
  /** The whole heading, or else the column's number. */
  readonly title: string;
  /** Its cells that are filled, without those of totals and repeated headers. */
  readonly values: readonly string[];
}

/** So many rows tell what a column is. */
export const SAMPLE = 2000;

/** The columns that have a heading or a value. */
export function columnsOf({ labels, body }: Grid): SheetColumn[] {
  const values: string[][] = labels.map(() => []);
  for (const row of body.filter((row) => !isRepeatedHeader(row, labels) && !isSummary(row))) {
    for (const [at, cell] of row.cells.entries()) {
      values[at] ??= [];
      if (cell !== "") values[at].push(cell);
    }
  }
  return values
    .map((cells, at): SheetColumn => {
      const own = (labels[at] ?? []).map(readName);
      return { ...readHeading(own), at, labels: own, title: own.join(" ") || String(at + 1), values: cells };
    })
    .filter((column) => column.labels.length > 0 || column.values.length > 0);
}

export function isRepeatedHeader({ cells }: TableRow, labels: Grid["labels"]): boolean {
  return cells.every((cell, at) => cell === "" || labels[at]?.includes(cell));
}

function isSummary({ cells }: TableRow): boolean {
  return cells.filter((cell) => cell !== "").length > 1 && SUMMARY_ROW.test(cells[0]);
}

/** Whether at least half of the column's values pass. */
export function mostly({ values }: SheetColumn, passes: (cell: string) => boolean): boolean {
  const sample = values.slice(0, SAMPLE);
  return sample.length > 0 && 2 * sample.filter(passes).length >= sample.length;
}
