import { distinct } from "@ihtc/basics";
import type { TableRow } from "@ihtc/formats/spreadsheets";
import { isName, isOfficialInstance, looksLikeCost } from "./cells.ts";
import { readHeading } from "./heading.ts";
import { isNumber } from "./numbers.ts";
import type { Meaning } from "./vocabulary.ts";

/** A sheet, split into its header and its body, with the instances running down. */
export interface Grid {
  /** For each column, its labels from the top down. Empty if the table starts with its data. */
  readonly labels: readonly (readonly string[])[];
  readonly body: readonly TableRow[];
  /** What a row of the body is in the file: a column, if the instances ran across. */
  readonly rowIs: "line" | "column";
  /** Whether a heading or an official name shows that the rows are instances. */
  readonly isSure: boolean;
}

/** Titles and remarks may take up this many rows above the header. */
const ROWS_SEARCHED = 30;

export function findGrid(rows: readonly TableRow[]): Grid | undefined {
  const across = rows.slice(0, ROWS_SEARCHED).findIndex((row, at) => listsInstances(row, rows[at + 1]));
  const grid = split(across < 0 ? rows : transposed(rows.slice(across)));
  return grid && { ...grid, rowIs: across < 0 ? "line" : "column" };
}

function listsInstances({ cells }: TableRow, next: TableRow | undefined): boolean {
  const official = cells.filter((cell, at) => isOfficialInstance(cell) && isNumber(next?.cells[at] ?? ""));
  return official.length > 0 && !cells.some(looksLikeCost);
}

function transposed(rows: readonly TableRow[]): TableRow[] {
  const full = rows.filter((row) => filled(row).length > 1);
  return rows[0].cells
    .map((_, at) => ({
      line: at + 1,
      cells: full.map(({ cells }) => cells[at] ?? ""),
      numbers: full.map(({ numbers }) => numbers?.[at]),
    }))
    .filter((row) => filled(row).length > 0);
}

function split(rows: readonly TableRow[]): Omit<Grid, "rowIs"> | undefined {
  const top = rows.slice(0, ROWS_SEARCHED);
  const official = top.findIndex(({ cells }) => cells.some(isOfficialInstance) && cells.some(looksLikeCost));
  const marked = top.findIndex(
    (row, at) => (official < 0 || at < official) && isMarkedHeader(row, top[at + 1]),
  );
  const isSure = marked >= 0 || official >= 0;
  let [main, key] = [marked, rows[marked]?.cells.findIndex((cell) => means(cell, "instance"))];
  if (marked < 0) {
    const first = firstDataRow(top, official);
    if (first < 0) return undefined;
    key = rows[first].cells.findIndex((cell) => isName(cell) && !isNumber(cell));
    main = rows.slice(0, first).findLastIndex((row, _, above) => isHeaderOf(rows[first], row, above));
    if (main < 0)
      return filled(rows[first]).length === 2 ? { labels: [], body: rows.slice(first), isSure } : undefined;
  }
  let [from, to] = [main, main + 1];
  while (to < top.length && continuesHeader(rows[to], rows[to - 1], key)) to++;
  while (from > 0 && groupsHeadings(rows[from - 1], rows[from], key)) from--;
  return { labels: labelsOf(rows.slice(from, to)), body: rows.slice(to), isSure };
}

/** Not a remark above the table, such as "Instances:, 30" or "Dataset, IHTC 2024". */
function isMarkedHeader(row: TableRow, next: TableRow | undefined): boolean {
  const at = row.cells.findIndex((cell) => means(cell, "instance"));
  if (at < 0 || row.cells[at].endsWith(":")) return false;
  if (filled(row).length === 1) return false;
  return next === undefined || !next.cells.some((cell) => cell !== row.cells[at] && means(cell, "instance"));
}

/** Rows that are like the first official instance's belong to the data, and so do no others above it. */
function firstDataRow(top: readonly TableRow[], official: number): number {
  if (official < 0) return top.findIndex(isData);
  const isHeading = (row: TableRow): boolean =>
    means(filled(row)[0], "seed") || means(filled(row)[0], "config");
  return top.slice(0, official).findLastIndex((row) => !isData(row) || isHeading(row)) + 1;
}

/** A name beside costs, which fill at least half of the other cells. */
function isData(row: TableRow): boolean {
  const values = filled(row);
  const costs = values.filter(looksLikeCost).length;
  const isNamed =
    values.some((cell) => isName(cell) && !looksLikeCost(cell)) || (costs > 1 && isName(row.cells[0]));
  return isNamed && costs > 0 && 2 * costs >= values.length - 1;
}

/** Without the word "instance", the header is the fullest row above the data: a title has fewer cells. */
function isHeaderOf(data: TableRow, row: TableRow, above: readonly TableRow[]): boolean {
  const start = ({ cells }: TableRow): number => cells.findIndex((cell) => cell !== "");
  const isTitle = filled(row).length === 1 && start(row) <= start(data);
  return !isTitle && above.every((other) => names(other).length <= names(row).length);
}

/** A row of subheadings names no instance, and has no numbers but those of runs under a heading that spans them. */
function continuesHeader(row: TableRow, above: TableRow, key: number): boolean {
  const corner = row.cells[key] ?? "";
  if (corner !== "" && !means(corner, "instance")) return false;
  const isSpanned = row.cells.some((cell, at) => at > key && cell !== "" && !above.cells[at]);
  return (
    names(row).length > 0 &&
    (!row.cells.some(isNumber) || isSpanned) &&
    row.cells.join() !== above.cells.join()
  );
}

/** Whether the upper row spans the headings of the lower, as "Tabu" does "Cost" and "Time", or is only a title. */
function groupsHeadings(upper: TableRow, lower: TableRow, key: number): boolean {
  const groups = upper.cells.slice(key + 1).filter(isName);
  const headings = lower.cells.slice(key + 1).filter(isName);
  const corner = upper.cells[key] ?? "";
  const isCornerFree = corner === "" || means(corner, "config") || means(corner, "instance");
  if (groups.length === 0 || (!isCornerFree && groups.length === 1)) return false;
  if (distinct(headings).length < headings.length) return true;
  return isCornerFree && headings.every((cell) => isNumber(cell) || readHeading([cell]).name === "");
}

/** A label above others spans the blanks to its right. Units and rules are no labels. */
function labelsOf(header: readonly TableRow[]): string[][] {
  const width = Math.max(...header.map(({ cells }) => cells.length));
  const spans = header.map(() => "");
  return Array.from({ length: width }, (_, at) => {
    const own = header.map(({ cells }) => (/^[-:=\s]*$/.test(cells[at] ?? "") ? "" : cells[at]));
    const labels = own.map((label, level) => {
      const isOverAnother = own.slice(level + 1).some((lower) => lower !== "" && lower !== label);
      if (label !== "") spans.fill("", level);
      spans[level] = isOverAnother ? label || spans[level] : "";
      return label || spans[level];
    });
    return distinct(labels.filter((label) => label !== ""));
  });
}

function means(cell: string, meaning: Meaning): boolean {
  const heading = readHeading([cell]);
  return heading.meaning === meaning && heading.name === "";
}

function names({ cells }: TableRow): string[] {
  return cells.filter((cell) => isName(cell) && !/^[([]/.test(cell));
}

function filled({ cells }: TableRow): string[] {
  return cells.filter((cell) => cell !== "");
}
