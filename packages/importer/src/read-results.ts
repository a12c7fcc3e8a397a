import {
  counted,
  distinct,
  groupBy,
  InputError,
  listed,
  type ReadOptions,
  unknownName,
  type Warn,
} from "@ihtc/basics";
import { readSheets } from "@ihtc/disk/spreadsheets";
import type { Table } from "@ihtc/formats/print";
import type { Sheet } from "@ihtc/formats/spreadsheets";
import type { ImportedRun } from "@ihtc/store";
import { plausibleCosts, readInstanceName } from "./cells.ts";
import { findGrid, type Grid } from "./grid.ts";
import { readHeading } from "./heading.ts";
import { nameRuns } from "./name-runs.ts";
import type { DecimalMark } from "./numbers.ts";
import type { FoundRun } from "./read-runs.ts";
import { type ColumnChoice, checkColumnNames, readSheet } from "./read-sheet.ts";

export interface ResultOptions extends ReadOptions, ColumnChoice {
  /** Whose results they are, if the table does not say. */
  readonly config?: string;
  /** Stands in for `config`, failing that and the names of sheets. */
  readonly sweep: string;
  readonly sheets?: readonly string[];
  readonly decimal?: DecimalMark;
}

export interface ResultsFile {
  readonly runs: ImportedRun[];
  /** How each column was taken. */
  readonly columns: Table;
}

type SheetRun = FoundRun & { readonly sheet: string };

/** Reads a table of costs in any of the layouts that docs/importing.md describes. */
export function readResults(path: string, options: ResultOptions): ResultsFile {
  // Warnings wait until the whole file has been accepted, so that an error is never buried in them.
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(`${path}: ${message}`);
  const sheets = readSheets(path, options);
  const tables = chooseTables(sheets, options.sheets ?? [], path, warn);
  checkColumnNames(
    [...(options.columns ?? []), ...(options.ignore ?? [])],
    tables.map(({ grid }) => grid),
    path,
  );

  const read = tables.map(({ name, grid }) => {
    const prefix = sheets.length > 1 ? `sheet "${name}": ` : "";
    const label = sheets.length > 1 ? `${path}: sheet "${name}"` : path;
    return {
      name,
      ...readSheet(grid, options, {
        label,
        decimal: options.decimal,
        warn: (message) => warn(prefix + message),
      }),
    };
  });
  const found = read.flatMap(({ name, runs }) =>
    runs.map((run) => ({
      ...run,
      sheet: name,
      place: read.length > 1 ? `${run.place} of "${name}"` : run.place,
    })),
  );
  if (found.length === 0) throw new InputError(`${path}: the table has a header but no results`);
  if (options.config !== undefined && found.every(({ config }) => config !== ""))
    warn(`--config ${options.config} is not used, since the table names its configs`);
  const owned = separateSheets(found, options, path).map((run) => ({
    ...run,
    config: run.config || (options.config ?? options.sweep),
  }));
  const runs = nameRuns(owned, path, warn);
  warnOfOddCosts(owned, warn);

  for (const warning of warnings) options.onWarning?.(warning);
  const rows = read.flatMap(({ name, columns }) => columns.map((column) => [name, ...column]));
  const from = sheets.length > 1 ? 0 : 1;
  return {
    runs,
    columns: {
      columns: ["sheet", "column", "taken as"].slice(from),
      rows: rows.map((row) => row.slice(from)),
    },
  };
}

/** The sheets that were named, or else all visible ones that hold results. */
function chooseTables(
  sheets: readonly Sheet[],
  named: readonly string[],
  path: string,
  warn: Warn,
): { name: string; grid: Grid }[] {
  const chosen = named.map((name) => {
    const sheet = sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
    if (sheet) return sheet;
    if (sheets[0].name === "")
      throw new InputError(`${path}: --sheet is for workbooks, and this is a text file`);
    throw new InputError(
      `${path}: ${unknownName(
        "sheet",
        name,
        sheets.map((sheet) => sheet.name),
      )}`,
    );
  });
  const wanted = named.length > 0 ? distinct(chosen) : sheets.filter(({ hidden }) => !hidden);
  const found = wanted.flatMap(({ name, rows }) =>
    [findGrid(rows) ?? []].flat().map((grid) => ({ name, grid })),
  );
  const tables =
    named.length === 0 && found.some(({ grid }) => grid.isSure)
      ? found.filter(({ grid }) => grid.isSure)
      : found;
  const others = (named.length > 0 ? wanted : sheets).filter(({ name }) =>
    tables.every((table) => table.name !== name),
  );
  const names = listed(others.map(({ name }) => `"${name}"`));
  if (tables.length === 0 || (named.length > 0 && others.length > 0)) {
    throw new InputError(
      `${path}: found no table of results${sheets.length > 1 ? ` in ${names}` : ""}. Expected the header "instance,config,seed,cost", ` +
        "or one row per instance with one named column per team, or two columns of instance and score",
    );
  }
  if (others.length > 0)
    warn(
      `these sheets are hidden or show no results, and are not imported: ${names}. --sheet chooses sheets`,
    );
  return tables;
}

/** Sheets with results for the same runs are rivals, repeats or summaries. Only the user can say which. */
function separateSheets(
  runs: readonly SheetRun[],
  options: ResultOptions,
  path: string,
): readonly SheetRun[] {
  const clash = [
    ...groupBy(runs, ({ config, instance, seed }) => `${config}\n${instance}\n${seed}`).values(),
  ].find((same) => same.some(({ sheet }) => sheet !== same[0].sheet));
  if (!clash) return runs;
  if (!options.sheets?.length) {
    const sheets = distinct(clash.map(({ sheet }) => `"${sheet}"`));
    throw new InputError(
      `${path}: the sheets ${listed(sheets)} each have a result for ${clash[0].instance}. ` +
        `Choose with --sheet, as in --sheet ${sheets[0]}; several chosen sheets become configs of those names`,
    );
  }
  return runs.map((run) => {
    const { name, run: seed } = readHeading([run.sheet]);
    if (seed !== undefined && name === "") return { ...run, seed: run.seed ?? seed };
    if (run.config !== "") return { ...run, config: `${run.sheet}/${run.config}` };
    return options.config === undefined ? { ...run, config: run.sheet } : run;
  });
}

function warnOfOddCosts(runs: readonly FoundRun[], warn: Warn): void {
  const sides = groupBy(runs, ({ feasible, cost, instance }) => {
    const range = plausibleCosts(readInstanceName(instance));
    if (!feasible || cost === null || !range) return undefined;
    return cost < range.least ? "below" : cost > range.most ? "above" : undefined;
  });
  for (const [side, [{ place, config, instance, cost, record }, ...others]] of sides) {
    if (side === undefined) continue;
    const yardstick = record ? `the record of ${record}` : "the costs of its set";
    const more = others.length > 0 ? `, as with ${counted(others.length, "more cost")}` : "";
    warn(
      `${place}: the cost ${cost} of ${config} on ${instance} is far ${side} ${yardstick}${more}. ` +
        "It may be infeasible, another figure, or for another instance",
    );
  }
}
