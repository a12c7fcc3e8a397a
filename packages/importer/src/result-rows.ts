import { counted, distinct, groupBy, InputError, listed, type Warn } from "@ihtc/basics";
import type { TableRow } from "@ihtc/formats/spreadsheets";
import { isName, isOfficialInstance, type NamedInstance, readInstanceName, readName } from "./cells.ts";
import { isRepeatedHeader, mostly, type SheetColumn } from "./column.ts";
import type { Grid } from "./grid.ts";
import { readHeading } from "./heading.ts";
import type { ResultLayout } from "./layout.ts";
import { SUMMARY_ROW } from "./vocabulary.ts";

/** A row that holds results, and whose they are. */
export interface ResultRow extends TableRow, NamedInstance {
  /** Such as "line 3". */
  readonly place: string;
  /** Empty if no column says. */
  readonly config: string;
  /** The nearest title above it inside the table. */
  readonly section: string;
}

/** Drops totals and remarks, and gives a blank name the one above it, as cells that were merged leave it. */
export function resultRows(grid: Grid, layout: ResultLayout, label: string, warn: Warn): ResultRow[] {
  const { instance, configs, seed } = layout;
  const isOfficial = mostly(instance, isOfficialInstance);
  const hasOfficial = instance.values.some(isOfficialInstance);
  const skipped: string[] = [];
  const kept: (TableRow & { place: string; section: string })[] = [];
  let section = "";
  for (const [at, row] of grid.body.entries()) {
    const place = `${grid.rowIs} ${row.line}`;
    const [first, ...rest] = row.cells.filter((cell) => cell !== "");
    const next = grid.body[at + 1];
    // A lone instance name is a row whose costs are missing; a title has several words, or a header after it.
    const isTitle =
      rest.length === 0 &&
      !isOfficialInstance(first) &&
      (isOfficial || /\s/.test(first) || (next !== undefined && isRepeatedHeader(next, grid.labels))) &&
      layout.costs.every(({ column }) => !row.cells[column.at]);
    if (isTitle) section = first;
    const isAside = hasOfficial && isFootnote(row.cells[instance.at] ?? "");
    if (isTitle || isAside || isRepeatedHeader(row, grid.labels) || isRemark(row, layout))
      skipped.push(String(row.line));
    else {
      checkFit(row, grid, layout, `${label}: ${place}`);
      kept.push({ ...row, place, section });
    }
  }
  if (skipped.length > 0)
    warn(`skipped totals, remarks or a repeated header on ${grid.rowIs} ${listed(skipped)}`);

  const namesIn = (column: SheetColumn, what: string): string[] => {
    const isBlank = ({ cells }: TableRow): boolean => !cells[column.at];
    // A last row without a name, under rows that all have one, is more likely their total.
    const isHabit = kept.slice(0, kept.findLastIndex((row) => !isBlank(row)) + 1).some(isBlank);
    const keys = [instance, ...configs.slice(0, 1), seed];
    let name = "";
    const names = kept.map((row) => {
      if (!isBlank(row)) name = row.cells[column.at];
      else if (name === "" || !(isHabit || keys.some((key) => key && row.cells[key.at])))
        throw new InputError(`${label}: ${row.place}: the ${what} has no name`);
      return name;
    });
    const blanks = kept.filter(isBlank);
    if (blanks.length > 0)
      warn(
        `took the ${what} from the row above for ${counted(blanks.length, "row")}, the first on ${blanks[0].place}`,
      );
    return names;
  };
  const instances = namesIn(instance, "instance");
  warnOfFolders(instances, warn);
  const owners =
    configs.length === 0
      ? []
      : qualified(namesIn(configs[0], "config").map(readName), configs.slice(1), kept);
  return kept.map((row, at) => ({ ...row, ...readInstanceName(instances[at]), config: owners[at] ?? "" }));
}

/** An instance is known by its file's name, so small/w1 and large/w1 become one. */
function warnOfFolders(names: readonly string[], warn: Warn): void {
  const paths = distinct(names).filter((name) => /[/\\]./.test(name));
  const namesakes = groupBy(paths, (path) => readInstanceName(path).instance).values();
  const first = [...namesakes].find((same) => same.length > 1);
  if (first)
    warn(`took ${listed(first)} as one instance, since folders do not count. If they differ, rename them`);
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

function checkFit(
  { cells }: TableRow,
  { labels }: Grid,
  { instance, costs }: ResultLayout,
  place: string,
): void {
  if (
    instance.labels.includes(cells[instance.at]) &&
    readHeading([cells[instance.at]]).meaning === "instance"
  )
    throw new InputError(
      `${place}: a table with other headings starts here; give it a file or a sheet of its own`,
    );
  // A value under no heading means that the row has slipped, as an unquoted "3,892" makes it.
  const width =
    Math.max(
      labels.findLastIndex((own) => own.length > 0),
      instance.at,
      costs[0].column.at,
    ) + 1;
  const stray = cells.findIndex((cell, at) => cell !== "" && at >= width);
  if (stray >= 0)
    throw new InputError(
      `${place}: column ${stray + 1} has a value, but the table has ${counted(width, "column")}`,
    );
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
