import { InputError } from "@ihtc/files";
import type { TableRow } from "@ihtc/files/spreadsheets";
import { isName, looksLikeCost, readName } from "./cells.ts";

const SYNONYMS = {
  instance: ["instance", "instances", "instance name", "instance id"],
  config: ["config", "configuration", "team", "institution", "solver", "algorithm"],
  seed: ["seed", "iteration", "run"],
  cost: ["cost", "score", "total cost", "total score", "objective"],
  violations: ["violations", "total violations"],
  feasible: ["feasible"],
} as const;

type Field = keyof typeof SYNONYMS;

/** Where the parts of a run stand. A table has one cost column, or one for each config. */
export interface Layout {
  /** Null if the table starts with its data. */
  readonly header: TableRow | null;
  readonly body: readonly TableRow[];
  readonly instance: number;
  readonly costs: readonly { readonly column: number; readonly config?: string }[];
  readonly config?: number;
  readonly seed?: number;
  readonly violations?: number;
  readonly feasible?: number;
}

/** Titles and remarks may take up this many rows above the header. */
const ROWS_SEARCHED = 30;

export function findLayout(rows: readonly TableRow[], label: string): Layout {
  const top = rows.slice(0, ROWS_SEARCHED);
  const named = top.findIndex(({ cells }) => hasField(cells, "instance") && hasField(cells, "cost"));
  if (named >= 0) return runPerRow(rows[named], rows.slice(named + 1), label);

  // Failing the word "instance", the header is the fullest row above the data: a title has fewer cells.
  const marked = top.findIndex((row) => hasField(row.cells, "instance") && filled(row) > 1);
  const first = top.findIndex((row, at) => at > marked && isData(row));
  if (first >= 0) {
    const data = rows[first];
    const header =
      rows[marked] ?? rows.slice(0, first).findLast((row, _, above) => isHeaderOf(data, row, above));
    if (header) return configPerColumn(header, rows.slice(rows.indexOf(header) + 1), data, label);
    if (filled(data) === 2) {
      const instance = firstFilled(data);
      return { header: null, body: rows.slice(first), instance, costs: [{ column: instance + 1 }] };
    }
  }
  throw new InputError(
    `${label}: found no table of results. Expected the header "instance,config,seed,cost", ` +
      "or one row per instance with one named column per team, or two columns of instance and score",
  );
}

function isHeaderOf(data: TableRow, row: TableRow, above: readonly TableRow[]): boolean {
  const isTitle = filled(row) === 1 && firstFilled(row) <= firstFilled(data);
  const names = ({ cells }: TableRow): number =>
    cells.filter((cell) => isName(cell) && !/^[([]/.test(cell)).length;
  return !isTitle && above.every((other) => names(other) <= names(row));
}

function runPerRow(header: TableRow, body: readonly TableRow[], label: string): Layout {
  const find = (field: Field): number | undefined => {
    // The first synonym wins, so that "config" is preferred to a "solver" column beside it.
    const name = SYNONYMS[field].find((synonym) => header.cells.some((cell) => plain(cell) === synonym));
    const [column, twin] = [...header.cells.keys()].filter((at) => plain(header.cells[at]) === name);
    if (twin !== undefined)
      throw new InputError(`${label}: line ${header.line}: two columns are called "${name}"`);
    return column;
  };
  return {
    header,
    body,
    instance: find("instance") as number,
    costs: [{ column: find("cost") as number }],
    config: find("config"),
    seed: find("seed"),
    violations: find("violations"),
    feasible: find("feasible"),
  };
}

function configPerColumn(header: TableRow, body: readonly TableRow[], data: TableRow, label: string): Layout {
  const { cells, line } = header;
  if (filled(header) > 2 && (["seed", "config", "cost"] as const).some((field) => hasField(cells, field))) {
    const missing = hasField(cells, "cost") ? "instance" : "cost";
    throw new InputError(`${label}: line ${line}: the header has no column called "${missing}"`);
  }
  const instance =
    [
      cells.findIndex((cell) => hasField([cell], "instance")),
      data.cells.findIndex((cell, at) => cell !== "" && !cells[at] && !looksLikeCost(cell)),
    ].find((column) => column >= 0) ?? firstFilled(data);
  // A column of remarks has no cost in any row.
  const columns = [...cells.keys()].filter(
    (at) => at !== instance && cells[at] !== "" && body.some((row) => looksLikeCost(row.cells[at] ?? "")),
  );
  const configOf = (at: number): string | undefined =>
    hasField([cells[at]], "cost") ? undefined : readName(cells[at]);
  return { header, body, instance, costs: columns.map((column) => ({ column, config: configOf(column) })) };
}

/** A name beside costs, which fill at least half of the other cells. */
function isData({ cells }: TableRow): boolean {
  const values = cells.filter((cell) => cell !== "");
  const costs = values.filter(looksLikeCost).length;
  const isNamed =
    values.some((cell) => isName(cell) && !looksLikeCost(cell)) || (costs > 1 && isName(cells[0]));
  return isNamed && costs > 0 && 2 * costs >= values.length - 1;
}

function hasField(cells: readonly string[], field: Field): boolean {
  return cells.some((cell) => SYNONYMS[field].some((synonym) => synonym === plain(cell)));
}

function plain(cell: string): string {
  return cell.toLowerCase().replace(/[\s_-]+/g, " ");
}

function filled({ cells }: TableRow): number {
  return cells.filter((cell) => cell !== "").length;
}

function firstFilled({ cells }: TableRow): number {
  return cells.findIndex((cell) => cell !== "");
}
