// Fits a table to a page of LaTeX's `article`. No package is at hand to scale a table or to break it.

import { sum } from "@ihtc/basics";
import { widthInEms } from "./latex-text.ts";

/** In points. A few are kept in reserve. */
export const PAGE_WIDTH = 342;
/** In \footnotesize, with room for a caption. */
export const PAGE_LINES = 48;
/** The points of an em, and those around a column. */
export const NORMAL = { em: 10, padding: 12 };
export const SMALL = { em: 8.5, padding: 5 };

const BOLD = 1.16;
/** A column of longer texts than this wraps them. */
const WRAPPED = { leading: 110, other: 200 };

/** A table's texts as they are printed, before any markup. */
export interface PrintedTable {
  readonly header: readonly string[];
  readonly body: readonly (readonly string[])[];
  readonly columns: readonly { readonly numeric: boolean }[];
  /** Whether the row's first text runs on into the empty cell beside it, as "Mean gap" does. */
  readonly runsOn: (row: number) => boolean;
  readonly isBold: (row: number, column: number) => boolean;
}

/** Columns that stay together, and the title over them. */
export interface ColumnGroup {
  readonly title: string;
  readonly columns: readonly number[];
}

/** The width that each column's texts need, heading included. */
export function naturalWidths({ header, body, isBold, runsOn }: PrintedTable, em: number): number[] {
  const widthOf = (row: number, at: number): number => {
    const borrowed = at === 0 && runsOn(row) ? widthInEms(header[1]) : 0;
    return widthInEms(body[row][at]) * (isBold(row, at) ? BOLD : 1) - borrowed;
  };
  return header.map(
    (heading, at) =>
      em * body.reduce((widest, _, row) => Math.max(widest, widthOf(row, at)), widthInEms(heading)),
  );
}

/** The widths in small type. `leading` columns are repeated in each part, and so get less. */
export function limitWidths(natural: readonly number[], leading: number): number[] {
  return natural.map((width, at) => Math.min(width, at < leading ? WRAPPED.leading : WRAPPED.other));
}

/** The groups of each part that stands under the one before it. */
export function splitAcross(
  groups: readonly ColumnGroup[],
  widths: readonly number[],
  leading: number,
): ColumnGroup[][] {
  const widthOf = (columns: readonly number[]): number => sum(columns.map((width) => width + SMALL.padding));
  return pack(groups, PAGE_WIDTH - widthOf(widths.slice(0, leading)), ({ title, columns }) =>
    Math.max(widthOf(columns.map((at) => widths[at])), widthOf([SMALL.em * widthInEms(title)])),
  );
}

/** The lines of a text that wraps at `width`. A ragged line is seldom full. */
export function linesOf(text: string, width: number): number {
  const needed = SMALL.em * widthInEms(text);
  return needed <= width ? 1 : Math.ceil(needed / (0.85 * width));
}

/** As `pack`, with the same number of bins, but about equally full. */
export function packEvenly<T>(items: readonly T[], room: number, sizeOf: (item: T) => number): T[][] {
  const full = pack(items, room, sizeOf);
  const even = pack(items, Math.min(room, Math.ceil(sum(items.map(sizeOf)) / full.length)), sizeOf);
  return even.length === full.length ? even : full;
}

/** Fills bins in order. There is always one, and an item that is too large gets its own. */
export function pack<T>(items: readonly T[], room: number, sizeOf: (item: T) => number): T[][] {
  const bins: T[][] = [[]];
  let used = 0;
  for (const item of items) {
    const size = sizeOf(item);
    if (used > 0 && used + size > room) [bins[bins.length], used] = [[], 0];
    bins[bins.length - 1].push(item);
    used += size;
  }
  return bins;
}
