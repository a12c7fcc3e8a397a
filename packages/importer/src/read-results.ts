import { counted, distinct, groupBy, listed, type ReadOptions, Source, unknownName } from "@ihtc/basics";
import { readSheets } from "@ihtc/disk/spreadsheets";
import type { Table } from "@ihtc/formats/print";
import type { Sheet } from "@ihtc/formats/spreadsheets";
import type { ImportedRun } from "@ihtc/store";
import { plausibleCosts, readInstanceName } from "./cells.ts";
import { findGrid, type Grid } from "./grid.ts";
import { readHeading } from "./heading.ts";
import { nameRuns } from "./name-runs.ts";
import type { FoundRun } from "./read-runs.ts";
import { checkColumnNames, readSheet, type SheetOptions, type SheetResults } from "./read-sheet.ts";

export interface ResultOptions extends ReadOptions, SheetOptions {
  /** Whose results they are, if the table does not say. */
  readonly config?: string;
  /** The config if neither `config` nor a sheet names one. */
  readonly sweep: string;
  readonly sheets?: readonly string[];
}

export interface ResultsFile {
  readonly runs: ImportedRun[];
  /** How each column was taken. */
  readonly columns: Table;
}

/** Reads a table of costs in any of the layouts that docs/importing.md describes. */
export function readResults(path: string, options: ResultOptions): ResultsFile {
  const source = new Source(path);
  const sheets = readSheets(path, options);
  const tables = chooseTables(sheets, options.sheets ?? [], source);
  const grids = tables.map(({ grid }) => grid);
  checkColumnNames([...(options.columns ?? []), ...(options.ignore ?? [])], grids, source);
  const read = tables.map(({ name, grid }) => ({
    name,
    ...readSheet(grid, options, sheets.length > 1 ? source.within(`sheet "${name}"`) : source),
  }));
  const found = read.flatMap(({ runs }) => runs);
  if (found.length === 0) source.fail("the table has a header but no results");
  if (options.config !== undefined && found.every(({ config }) => config !== ""))
    source.warn(`--config ${options.config} is not used, since the table names its configs`);
  if (read.length > 1) separateSheets(read, options, source);
  for (const run of found) run.config ||= options.config ?? options.sweep;
  const runs = nameRuns(found, source);
  warnOfOddCosts(found, source);
  source.reportWarnings(options);

  const from = sheets.length > 1 ? 0 : 1;
  const rows = read.flatMap(({ name, columns }) => columns.map((column) => [name, ...column].slice(from)));
  return { runs, columns: { columns: ["sheet", "column", "taken as"].slice(from), rows } };
}

/** The sheets that were named, or else all visible ones that hold results. */
export function chooseTables(
  sheets: readonly Sheet[],
  named: readonly string[],
  source: Source,
): { name: string; grid: Grid }[] {
  const known = sheets.map(({ name }) => name);
  if (named.length > 0 && known[0] === "") source.fail("--sheet is for workbooks, and this is a text file");
  const find = (name: string): Sheet =>
    sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase()) ??
    source.fail(unknownName("sheet", name, known));
  const wanted = named.length > 0 ? distinct(named.map(find)) : sheets.filter(({ hidden }) => !hidden);
  const found = wanted.flatMap(({ name, rows }) =>
    [findGrid(rows) ?? []].flat().map((grid) => ({ name, grid })),
  );
  const sure = found.filter(({ grid }) => grid.isSure);
  const tables = named.length === 0 && sure.length > 0 ? sure : found;
  const others = (named.length > 0 ? wanted : sheets).filter(({ name }) =>
    tables.every((table) => table.name !== name),
  );
  const names = listed(others.map(({ name }) => `"${name}"`));
  if (tables.length === 0 || (named.length > 0 && others.length > 0)) {
    source.fail(
      `found no table of results${sheets.length > 1 ? ` in ${names}` : ""}. Expected the header "instance,config,seed,cost", ` +
        "or one row per instance with one named column per team, or two columns of instance and score",
    );
  }
  if (others.length > 0)
    source.warn(
      `these sheets are hidden or show no results, and are not imported: ${names}. --sheet chooses sheets`,
    );
  return tables;
}

/** Sheets with results for the same runs are other configs, repeats or summaries. Only the user can say which. */
function separateSheets(
  sheets: readonly (SheetResults & { name: string })[],
  options: ResultOptions,
  source: Source,
): void {
  const all = sheets.flatMap(({ name, runs }) => runs.map((run) => ({ sheet: name, run })));
  for (const { sheet, run } of all) run.place += ` of "${sheet}"`;
  const sameRuns = groupBy(all, ({ run }) => `${run.config}\n${run.instance}\n${run.seed}`).values();
  const clash = [...sameRuns].find((same) => same.some(({ sheet }) => sheet !== same[0].sheet));
  if (!clash) return;
  if (!options.sheets?.length) {
    const names = distinct(clash.map(({ sheet }) => `"${sheet}"`));
    source.fail(
      `the sheets ${listed(names)} each have a result for ${clash[0].run.instance}. ` +
        `Choose with --sheet, as in --sheet ${names[0]}; several chosen sheets become configs of those names`,
    );
  }
  for (const { sheet, run } of all) {
    const { name, run: seed } = readHeading([sheet]);
    if (seed !== undefined && name === "") run.seed ??= seed;
    else if (run.config !== "") run.config = `${sheet}/${run.config}`;
    else if (options.config === undefined) run.config = sheet;
  }
}

function warnOfOddCosts(runs: readonly FoundRun[], source: Source): void {
  const sides = groupBy(runs, ({ feasible, cost, instance }) => {
    const range = plausibleCosts(readInstanceName(instance));
    if (!feasible || cost === null || !range) return undefined;
    return cost < range.least ? "below" : cost > range.most ? "above" : undefined;
  });
  for (const [side, [{ place, config, instance, cost, record }, ...others]] of sides) {
    if (side === undefined) continue;
    const reference = record ? `the record of ${record}` : "the costs of its set";
    const more = others.length > 0 ? `, as with ${counted(others.length, "more cost")}` : "";
    source.warn(
      `${place}: the cost ${cost} of ${config} on ${instance} is far ${side} ${reference}${more}. ` +
        "It may be infeasible, another figure, or for another instance",
    );
  }
}
