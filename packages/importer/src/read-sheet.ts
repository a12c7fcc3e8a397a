import { groupBy, InputError, listed, show, unknownName } from "@ihtc/basics";
import type { SheetContext } from "./cell-reader.ts";
import { looksLikeCost } from "./cells.ts";
import { columnsOf, type SheetColumn } from "./column.ts";
import type { Grid } from "./grid.ts";
import { readHeading } from "./heading.ts";
import { findLayout, type ResultLayout } from "./layout.ts";
import { type FoundRun, readRuns } from "./read-runs.ts";
import { resultRows } from "./result-rows.ts";
import { fold } from "./vocabulary.ts";

export interface ColumnChoice {
  /** The headings of the costs, if they are not to be found out. */
  readonly columns?: readonly string[];
  /** The headings of columns to leave out. */
  readonly ignore?: readonly string[];
}

export interface SheetResults {
  readonly runs: readonly FoundRun[];
  /** Each column's heading, and how it was taken. */
  readonly columns: readonly (readonly [heading: string, takenAs: string])[];
}

export function readSheet(grid: Grid, choice: ColumnChoice, context: SheetContext): SheetResults {
  if (grid.body.length === 0) return { runs: [], columns: [] };
  const { label, warn } = context;
  const all = columnsOf(grid);
  const columns = all.filter((column) => !choice.ignore?.some((name) => isCalled(column, name, all)));
  const chosen = columns.filter((column) => choice.columns?.some((name) => isCalled(column, name, all)));
  if (choice.columns?.length && chosen.length === 0)
    throw new InputError(
      `${label}: has none of the columns that --column names. Choose the sheets with --sheet`,
    );
  const layout = findLayout(grid, { all, columns, chosen }, label);
  const runs = readRuns(resultRows(grid, layout, label, warn), layout, context);

  const isCost = (column: SheetColumn): boolean => layout.costs.some((cost) => cost.column === column);
  const doubtful = [...layout.remarks].filter(([column]) => !isCost(column));
  for (const [remark, group] of groupBy(doubtful, ([, remark]) => remark)) {
    const why = remark === "unknown" ? "" : `, since their values are ${remark}`;
    warn(
      `these columns are not imported${why}: ${listed(group.map(([{ title }]) => title))}. If they hold costs, name them with --column`,
    );
  }
  for (const { title, values } of columns.filter((column) =>
    describeColumn(column, layout).startsWith("left out"),
  )) {
    const doubt = values.find((cell) => /infeas|violat|invalid/i.test(cell) && !looksLikeCost(cell));
    if (doubt)
      warn(
        `the column ${title} says ${show(doubt)}, which is not heeded; a column "status" or "violations" would be`,
      );
  }
  const summaries = layout.costs.filter(
    ({ column, config }) => column.meaning === "summary" && config !== column.title,
  );
  if (chosen.length === 0 && summaries.length > 0)
    warn(
      `each value of ${listed(summaries.map(({ column }) => column.title))} counts as the cost of one run`,
    );
  return { runs, columns: all.map((column) => [column.title, describeColumn(column, layout)]) };
}

/** Fails unless each name is that of a column in some sheet. */
export function checkColumnNames(names: readonly string[], grids: readonly Grid[], label: string): void {
  if (names.length === 0) return;
  const all = grids.flatMap(columnsOf);
  const unknown = names.find((name) => !all.some((column) => isCalled(column, name, all)));
  if (unknown !== undefined)
    throw new InputError(
      `${label}: ${unknownName("column", unknown, [...new Set(all.map(({ title }) => title))])}`,
    );
}

/** By its whole heading. If none has that, by a part: "Tabu" or "mean" for "Tabu mean". */
function isCalled(column: SheetColumn, typed: string, all: readonly SheetColumn[]): boolean {
  const plain = (text: string): string => fold(text).replace(/\s+/g, " ").trim();
  const name = plain(typed);
  if (all.some(({ title }) => plain(title) === name)) return plain(column.title) === name;
  const { phrases, name: rest } = readHeading([typed]);
  if (rest === "") return phrases.length > 0 && phrases.every((phrase) => column.phrases.includes(phrase));
  return plain(column.name) === name && (column.meaning ?? "cost") === "cost";
}

function describeColumn(
  column: SheetColumn,
  { instance, configs, seed, costs, remarks }: ResultLayout,
): string {
  if (column === instance) return "instance";
  if (column === seed) return "seed";
  if (configs.includes(column))
    return column === configs[0] ? "config" : "part of a config's name, where two share one";
  const cost = costs.find((cost) => cost.column === column);
  if (cost)
    return `cost${cost.config && ` of ${cost.config}`}${cost.seed === undefined ? "" : `, seed ${cost.seed}`}`;
  const checked = costs.filter(({ checks }) => checks.includes(column));
  if (checked.length > 0) {
    const whose = costs.length > 1 ? ` of ${listed(checked.map((cost) => cost.column.title))}` : "";
    return `${column.meaning === "violations" ? "violations" : "feasibility"}${whose}`;
  }
  const remark = remarks.get(column);
  if (remark && remark !== "unknown") return `left out: ${remark}`;
  if (column.meaning === "summary") return "left out: a summary of costs";
  return column.meaning === "figure" ? "left out: not the cost of a run" : "left out";
}
