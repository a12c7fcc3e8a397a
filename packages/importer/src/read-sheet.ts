import { distinct, listed, type Source, show, unknownName } from "@ihtc/basics";
import { looksLikeCost } from "./cells.ts";
import { firstDoubt } from "./checks.ts";
import { columnsOf, type SheetColumn } from "./column.ts";
import { byReason } from "./cost-columns.ts";
import type { Grid } from "./grid.ts";
import { readHeading } from "./heading.ts";
import { findLayout, type ResultLayout } from "./layout.ts";
import type { DecimalMark } from "./numbers.ts";
import { type FoundRun, readRuns } from "./read-runs.ts";
import { resultRows } from "./result-rows.ts";
import { parseStatuses } from "./verdicts.ts";
import { fold } from "./vocabulary.ts";

export interface SheetOptions {
  /** The headings of the costs, if they are not to be found out. */
  readonly columns?: readonly string[];
  /** The headings of columns to leave out. */
  readonly ignore?: readonly string[];
  readonly decimal?: DecimalMark;
  /** What statuses mean, each as `STATUS=MEANING`. */
  readonly statuses?: readonly string[];
}

export interface SheetResults {
  readonly runs: readonly FoundRun[];
  /** Each column's heading, and how it was taken. */
  readonly columns: readonly (readonly [heading: string, takenAs: string])[];
}

export function readSheet(grid: Grid, options: SheetOptions, source: Source): SheetResults {
  if (grid.body.length === 0) return { runs: [], columns: [] };
  const all = columnsOf(grid);
  const columns = all.filter((column) => !options.ignore?.some((name) => isCalled(column, name, all)));
  const chosen = columns.filter((column) => options.columns?.some((name) => isCalled(column, name, all)));
  if (options.columns?.length && chosen.length === 0)
    source.fail("has none of the columns that --column names. Choose the sheets with --sheet");
  const statuses = parseStatuses(options.statuses ?? []);
  const layout = findLayout(grid, { all, columns, chosen }, statuses, source);
  const runs = readRuns(resultRows(grid, layout, source), layout, source, { ...options, statuses });

  warnOfUnused(columns, layout, source);
  const summaries = layout.costs.flatMap(({ column }) => (column.meaning === "summary" ? column.title : []));
  if (chosen.length === 0 && summaries.length > 0)
    source.warn(`each value of ${listed(summaries)} counts as the cost of one run`);
  return { runs, columns: all.map((column) => [column.title, describeColumn(column, layout)]) };
}

function warnOfUnused(columns: readonly SheetColumn[], layout: ResultLayout, source: Source): void {
  for (const [reason, titles] of byReason(layout.doubtful)) {
    const why = reason ? `, since their values are ${reason}` : "";
    source.warn(
      `these columns are not imported${why}: ${titles}. If they hold costs, name all the columns of costs with --column`,
    );
  }
  for (const check of layout.unusedChecks) {
    const doubt = firstDoubt(check);
    const effect = "such a run counts as feasible if it has a cost, and is left out if it has none";
    if (doubt) source.warn(`the column ${check.title} says ${show(doubt)}, but is not used: ${effect}`);
  }
  for (const column of columns.filter((column) => describeColumn(column, layout).startsWith("left out"))) {
    if (layout.unusedChecks.includes(column)) continue;
    const doubt = column.values.find((cell) => /infeas|violat|invalid/i.test(cell) && !looksLikeCost(cell));
    const advice = 'a column "status" or "violations" would be';
    if (doubt) source.warn(`the column ${column.title} says ${show(doubt)}, which is not used; ${advice}`);
  }
}

/** Fails unless each name is that of a column in some sheet. */
export function checkColumnNames(names: readonly string[], grids: readonly Grid[], source: Source): void {
  if (names.length === 0) return;
  const all = grids.flatMap(columnsOf);
  const unknown = names.find((name) => !all.some((column) => isCalled(column, name, all)));
  if (unknown !== undefined)
    source.fail(unknownName("column", unknown, distinct(all.map(({ title }) => title))));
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

function describeColumn(column: SheetColumn, layout: ResultLayout): string {
  const { instance, configs, seed, costs, doubtful } = layout;
  if (column === instance) return "instance";
  if (column === seed) return "seed";
  if (configs.includes(column))
    return column === configs[0] ? "config" : "part of a config's name, where two share one";
  const cost = costs.find((cost) => cost.column.at === column.at);
  if (cost)
    return `cost${cost.config && ` of ${cost.config}`}${cost.seed === undefined ? "" : `, seed ${cost.seed}`}`;
  const checked = costs.filter(({ checks }) => checks.includes(column));
  if (checked.length > 0) {
    const whose = costs.length > 1 ? ` of ${listed(checked.map((cost) => cost.column.title))}` : "";
    return `${column.meaning === "violations" ? "violations" : "feasibility"}${whose}`;
  }
  const reason = doubtful.find((one) => one.column.at === column.at)?.reason;
  if (reason) return `left out: ${reason}`;
  if (column.meaning === "summary") return "left out: a summary of costs";
  return column.meaning === "figure" ? "left out: not the cost of a run" : "left out";
}
