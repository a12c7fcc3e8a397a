import { cached, counted, distinct, groupBy, listed, type Source } from "@ihtc/basics";
import type { TableRow } from "@ihtc/formats/spreadsheets";
import { isName, isOfficialInstance, type NamedInstance, readInstanceName, readName } from "./cells.ts";
import { isRepeatedHeader, mostly, type SheetColumn } from "./column.ts";
import type { Grid } from "./grid.ts";
import { readHeading } from "./heading.ts";
import type { ResultLayout } from "./layout.ts";
import { SUMMARY_ROW } from "./vocabulary.ts";

/** A row that holds results, and whose they are. */
export interface ResultRow extends TableRow {
  /** Such as "line 3". */
  readonly place: string;
  /** The nearest title above it inside the table. */
  readonly section: string;
  /** These two are set once all rows are known. The config is empty if no column says. */
  named: NamedInstance;
  config: string;
}

const UNNAMED: NamedInstance = { instance: "", record: null };

export function resultRows(grid: Grid, layout: ResultLayout, source: Source): ResultRow[] {
  const { instance, configs } = layout;
  const rows = dataRows(grid, layout, source);
  const instances = namesIn(instance, rows, layout, source);
  warnOfFolders(instances, source);
  const names = configs.length === 0 ? [] : namesIn(configs[0], rows, layout, source).map(readName);
  const owners = qualified(names, configs.slice(1), rows);
  const nameOf = cached(readInstanceName);
  for (const [at, row] of rows.entries()) [row.named, row.config] = [nameOf(instances[at]), owners[at] ?? ""];
  return rows;
}

/** Drops titles, totals and remarks. */
function dataRows(grid: Grid, layout: ResultLayout, source: Source): ResultRow[] {
  const isOfficial = mostly(layout.instance, isOfficialInstance);
  const hasOfficial = layout.instance.values.some(isOfficialInstance);
  const skipped: string[] = [];
  let section = "";
  const rows = grid.body.flatMap((row, at) => {
    const { line, cells, numbers } = row;
    const [first, ...rest] = cells.filter((cell) => cell !== "");
    const next = grid.body[at + 1];
    // A lone instance name is a row whose costs are missing; a title has several words, or a header after it.
    const isTitle =
      rest.length === 0 &&
      !isOfficialInstance(first) &&
      (isOfficial || /\s/.test(first) || (next !== undefined && isRepeatedHeader(next, grid.labels))) &&
      layout.costs.every(({ column }) => !row.cells[column.at]);
    if (isTitle) section = first;
    const isNote = hasOfficial && isFootnote(row.cells[layout.instance.at] ?? "");
    if (!isTitle && !isNote && !isRepeatedHeader(row, grid.labels) && !isRemark(row, layout))
      return { line, cells, numbers, place: `${grid.rowIs} ${line}`, section, named: UNNAMED, config: "" };
    skipped.push(String(row.line));
    return [];
  });
  for (const row of rows) checkFit(row, grid, layout, source);
  if (skipped.length > 0)
    source.warn(`skipped totals, remarks or a repeated header on ${grid.rowIs} ${listed(skipped)}`);
  return rows;
}

/** A blank cell gets the name above it, as cells that were merged leave it. */
function namesIn(
  column: SheetColumn,
  rows: readonly ResultRow[],
  layout: ResultLayout,
  source: Source,
): string[] {
  const what = column === layout.instance ? "instance" : "config";
  const isBlank = ({ cells }: TableRow): boolean => !cells[column.at];
  // A last row without a name, under rows that all have one, is more likely their total.
  const isUsual = rows.slice(0, rows.findLastIndex((row) => !isBlank(row)) + 1).some(isBlank);
  const keys = [layout.instance, layout.configs[0], layout.seed];
  let name = "";
  const names = rows.map((row) => {
    if (!isBlank(row)) name = row.cells[column.at];
    else if (name === "" || !(isUsual || keys.some((key) => key && row.cells[key.at])))
      source.fail(`${row.place}: the ${what} has no name`);
    return name;
  });
  const blanks = rows.filter(isBlank);
  const count = counted(blanks.length, "row");
  if (blanks[0])
    source.warn(`took the ${what} from the row above for ${count}, the first on ${blanks[0].place}`);
  return names;
}

/** An instance is known by its file's name, so small/w1 and large/w1 become one. */
function warnOfFolders(names: readonly string[], source: Source): void {
  const paths = distinct(names).filter((name) => /[/\\]./.test(name));
  const sameName = groupBy(paths, (path) => readInstanceName(path).instance).values();
  const first = [...sameName].find((same) => same.length > 1);
  if (first)
    source.warn(
      `took ${listed(first)} as one instance, since folders do not count. If they differ, rename them`,
    );
}

/** Among official instances, "Number of best" and "Source: our runs" are none. */
function isFootnote(name: string): boolean {
  if (name.length < 4 || /\d/.test(name)) return false;
  const heading = readHeading([name]);
  return name.includes(": ") || (heading.name === "" && heading.meaning !== "instance");
}

function isRemark({ cells }: TableRow, { instance, configs, seed }: ResultLayout): boolean {
  const name = cells[instance.at] ?? "";
  const first = cells.findIndex((cell) => cell !== "");
  // A config may well be called "best".
  const isNamedRow = isName(name) && (isOfficialInstance(name) || configs.some(({ at }) => at === first));
  if (first < instance.at && !isNamedRow && SUMMARY_ROW.test(cells[first])) return true;
  if (
    SUMMARY_ROW.test(name) ||
    (seed && /^\D+$/.test(cells[seed.at] ?? "") && SUMMARY_ROW.test(cells[seed.at]))
  )
    return true;
  // Units, or a rule.
  return !isName(name) && !cells.some((cell) => /\d/.test(cell));
}

function checkFit({ cells, place }: ResultRow, { labels }: Grid, layout: ResultLayout, source: Source): void {
  const { instance, costs } = layout;
  const name = cells[instance.at];
  if (instance.labels.includes(name) && readHeading([name]).meaning === "instance")
    source.fail(`${place}: a table with other headings starts here; give it a file or a sheet of its own`);
  // A value under no heading means that the row has shifted, as an unquoted "3,892" makes it.
  const lastHeading = labels.findLastIndex((own) => own.length > 0);
  const width = Math.max(lastHeading, instance.at, costs[0].column.at) + 1;
  const extra = cells.findIndex((cell, at) => cell !== "" && at >= width);
  if (extra >= 0)
    source.fail(`${place}: column ${extra + 1} has a value, but the table has ${counted(width, "column")}`);
}

/** A name that stands beside several sweeps, say, becomes `sweep/name`. */
function qualified(names: string[], qualifiers: readonly SheetColumn[], rows: readonly TableRow[]): string[] {
  return qualifiers.reduce((plain, { at: column }) => {
    const qualifier = (at: number): string => readName(rows[at].cells[column] ?? "");
    const groups = [...groupBy(plain.keys(), (at) => plain[at])];
    const shared = new Set(
      groups.filter(([, all]) => new Set(all.map(qualifier).filter(Boolean)).size > 1).map(([name]) => name),
    );
    return plain.map((name, at) => (shared.has(name) ? `${qualifier(at)}/${name}` : name));
  }, names);
}
