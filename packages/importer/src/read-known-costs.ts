import { basename } from "node:path";
import { groupBy, listed, Source, show, unknownName } from "@ihtc/basics";
import { readSheets } from "@ihtc/disk/spreadsheets";
import type { Table } from "@ihtc/formats/print";
import type { TableRow } from "@ihtc/formats/spreadsheets";
import { publishedRecords } from "@ihtc/model";
import type { KnownCost } from "@ihtc/store";
import {
  isName,
  isOfficialInstance,
  looksLikeCost,
  plausibleCosts,
  readInstanceName,
  readName,
  saysNoSolution,
} from "./cells.ts";
import { columnsOf, isRepeatedHeader, mostly, type SheetColumn } from "./column.ts";
import { type DecimalMark, decimalMarkOf, readings } from "./numbers.ts";
import { chooseTables, type ResultOptions } from "./read-results.ts";
import { fold, SUMMARY_ROW } from "./vocabulary.ts";

type Kind = KnownCost["kind"];

interface KnownCostOptions
  extends Pick<ResultOptions, "sheets" | "columns" | "ignore" | "decimal" | "onWarning"> {
  /** For the rows that name none. By default, the file's name. */
  readonly source?: string;
}

/** Headings, in lower case and without spaces. */
const HEADINGS = {
  record: /^(new(er)?)?(records?|bks|bestknown(solution|cost|value)?|ub|upperbounds?)$/,
  bound: /^(best)?(lbs?|(lower|dual)?bounds?|untereschranke|borneinferieure)$/,
  source: /^(source|reference|ref|authors?|(found|proven|proved)?by|paper|doi|quelle)$/,
};

/** Reads a table with a record or a lower bound for each instance. Also gives how each column was taken. */
export function readKnownCosts(
  path: string,
  kind: Kind,
  options: KnownCostOptions,
): { costs: KnownCost[]; columns: Table } {
  const file = new Source(path);
  const tables = chooseTables(readSheets(path, options), options.sheets ?? [], file);
  if (tables.length > 1)
    file.fail(
      `the sheets ${listed(tables.map(({ name }) => show(name)))} all hold tables. Choose one with --sheet`,
    );
  const [{ grid }] = tables;
  const all = columnsOf(grid);
  const { instance, value, source } = chooseColumns(all, kind, options, file);
  const rows = grid.body.filter(
    (row) => !isRepeatedHeader(row, grid.labels) && isInstanceName(row.cells[instance.at] ?? ""),
  );
  const named = rows.map((row) => ({ row, ...readInstanceName(row.cells[instance.at]) }));
  const mark =
    options.decimal ??
    decimalMarkOf(
      named.map(({ row, usualCost }) => ({
        text: row.cells[value.at] ?? "",
        expected: usualCost ? [usualCost] : [],
      })),
    );
  const costs = named.flatMap(({ row, ...name }): KnownCost[] => {
    const place = file.within(`${grid.rowIs} ${row.line}, column ${value.title}`);
    const cost = readCost(row, value, mark, place);
    if (cost === undefined) return [];
    const published = publishedRecords.find((official) => official.name === name.instance);
    if (kind === "bound" && published && cost > published.record) {
      place.warn(
        `the bound ${cost} is above the published record of ${published.record}, so one of them is wrong`,
      );
    } else if (kind === "record" && cost < (plausibleCosts(name)?.least ?? 0)) {
      place.warn(`${cost} is far below the known costs of ${name.instance}`);
    } else if (kind === "record" && published && cost > published.record) {
      file.warn(
        "higher",
        () => `${cost} on ${name.instance} is above the published record of ${published.record}, which stays`,
      );
    }
    const origin = readName((source && row.cells[source.at]) || "") || (options.source ?? basename(path));
    return [
      { kind, instance: name.instance, content_hash: published?.contentHash ?? null, cost, source: origin },
    ];
  });
  if (costs.length === 0) file.fail(`the column ${value.title} holds no ${kind}`);
  refuseContradictions(costs, file);
  file.reportWarnings(options);
  const roles = new Map([
    [instance, "instance"],
    [value, kind],
    [source, "source"],
  ]);
  return {
    costs,
    columns: {
      columns: ["column", "taken as"],
      rows: all.map((column) => [column.title, roles.get(column) ?? "left out"]),
    },
  };
}

function chooseColumns(
  all: readonly SheetColumn[],
  kind: Kind,
  { columns: wanted = [], ignore = [] }: KnownCostOptions,
  file: Source,
): { instance: SheetColumn; value: SheetColumn; source?: SheetColumn } {
  const plain = (heading: string): string => fold(heading).replace(/[\s_.-]/g, "");
  const called = (name: string): SheetColumn =>
    all.find(({ title }) => plain(title) === plain(name)) ??
    file.fail(
      unknownName(
        "column",
        name,
        all.map(({ title }) => title),
      ),
    );
  const ignored = ignore.map(called);
  const columns = all.filter((column) => !ignored.includes(column));
  const headed = (role: keyof typeof HEADINGS) => (column: SheetColumn) =>
    HEADINGS[role].test(plain(column.title));

  const instance =
    columns.find(({ meaning }) => meaning === "instance") ??
    columns.find((column) => mostly(column, isOfficialInstance)) ??
    columns[0];
  const numeric = columns.filter((column) => column !== instance && mostly(column, looksLikeCost));
  // A column of the other kind, or of times, is never a guess.
  const possible = numeric.filter(
    (column) =>
      !headed(kind === "record" ? "bound" : "record")(column) &&
      ["cost", "result", "summary", undefined].includes(column.meaning),
  );
  const found =
    [wanted.map(called), columns.filter(headed(kind)), possible].find(({ length }) => length > 0) ?? [];
  if (found.length !== 1) {
    const choice = listed((found.length > 0 ? found : numeric).map(({ title }) => show(title)));
    file.fail(
      `it is not clear which column holds the ${kind}s. Name one with --column${choice && `: there are numbers in ${choice}`}`,
    );
  }
  if (found[0] === instance) file.fail('no column names the instances. Give it the heading "instance"');
  const source = columns.find(headed("source")) ?? columns.find(({ meaning }) => meaning === "config");
  return { instance, value: found[0], source: source && numeric.includes(source) ? undefined : source };
}

function isInstanceName(cell: string): boolean {
  return isName(cell) && !SUMMARY_ROW.test(cell);
}

/** Undefined where the table knows none. */
function readCost(
  { cells, numbers }: TableRow,
  { at }: SheetColumn,
  mark: DecimalMark | undefined,
  place: Source,
): number | undefined {
  const cell = cells[at] ?? "";
  if (cell === "" || saysNoSolution(cell)) return undefined;
  const typed = numbers?.[at];
  const [cost, other] = typed === undefined ? readings(cell, mark) : [typed];
  if (other !== undefined)
    place.fail(
      `${show(cell)} could be ${other} or a fraction. Say which with --decimal point or --decimal comma`,
    );
  if (!(cost >= 0 && cost <= Number.MAX_SAFE_INTEGER)) place.fail(`expected a cost, but found ${show(cell)}`);
  return cost;
}

function refuseContradictions(costs: readonly KnownCost[], file: Source): void {
  for (const [first, ...others] of groupBy(
    costs,
    ({ instance, source }) => `${instance}\n${source}`,
  ).values()) {
    const other = others.find(({ cost }) => cost !== first.cost);
    if (other)
      file.fail(
        `${first.instance} has both ${first.cost} and ${other.cost}. Keep one, or add a column "source"`,
      );
  }
}
