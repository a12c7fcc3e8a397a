import { InputError, type TableRow } from "@ihtc/model";
import { looksLikeCost, readName } from "./cells.ts";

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

  const first = top.findIndex(isData);
  const marked = top.findIndex((row, at) => isCornered(row) && rows[at + 1] && isData(rows[at + 1]));
  const headerAt = marked >= 0 ? marked : first - 1;
  if (
    headerAt >= 0 &&
    filled(rows[headerAt]) > (marked >= 0 ? 0 : 1) &&
    !isTitleOver(rows[headerAt], rows[headerAt + 1])
  ) {
    return configPerColumn(rows[headerAt], rows.slice(headerAt + 1), label);
  }
  if (first >= 0 && filled(rows[first]) === 2) {
    const instance = firstFilled(rows[first]);
    return { header: null, body: rows.slice(first), instance, costs: [{ column: instance + 1 }] };
  }
  throw new InputError(
    `${label}: found no table of results. Expected the header "instance,config,seed,cost", ` +
      "or one row per instance with one named column per team, or two columns of instance and score",
  );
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

function configPerColumn(header: TableRow, body: readonly TableRow[], label: string): Layout {
  const { cells, line } = header;
  if (hasField(cells, "seed") || hasField(cells, "config") || hasField(cells, "cost")) {
    const missing = hasField(cells, "cost") ? "instance" : "cost";
    if (filled(header) > 2)
      throw new InputError(`${label}: line ${line}: the header has no column called "${missing}"`);
  }
  const instance = firstFilled(body[0]);
  const columns = [...cells.keys()].filter((column) => column > instance && cells[column] !== "");
  const configOf = (column: number): string | undefined =>
    hasField([cells[column]], "cost") ? undefined : readName(cells[column]);
  return { header, body, instance, costs: columns.map((column) => ({ column, config: configOf(column) })) };
}

/** A name, and then a cost in at least half of the cells. */
function isData(row: TableRow): boolean {
  const [name, ...values] = row.cells.filter((cell) => cell !== "");
  const costs = values.filter(looksLikeCost).length;
  return costs > 0 && 2 * costs >= values.length && !hasField([name], "instance");
}

/** Whether the row starts as the header of a table of teams does: with an empty corner, or with "instance". */
function isCornered(row: TableRow): boolean {
  return hasField(row.cells, "instance") || (row.cells[0] === "" && !isData(row));
}

function isTitleOver(row: TableRow, data: TableRow): boolean {
  return filled(row) === 1 && firstFilled(row) <= firstFilled(data);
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
