// Tells the parts of a cost, such as "Waiting" and "Postponed" beside "Total", from the costs of other solvers.

import { listed, type Source } from "@ihtc/basics";
import type { SheetColumn } from "./column.ts";
import { type InstanceRows, numbersOf, wrongSize } from "./magnitudes.ts";
import { AFFIXES, fold, wordSet } from "./vocabulary.ts";

/** A column, with its first values. */
interface Sample {
  readonly column: SheetColumn;
  readonly values: readonly (number | undefined)[];
  /** Whether no value is below its record. Undefined if no instance has a record. */
  readonly couldBeCosts: boolean | undefined;
  /** Whether its heading and its size would let it pass for a solver's costs. */
  readonly passesForSolver: boolean;
}

const ROWS_COMPARED = 60;
/** The search for a sum tries subsets of this many columns. */
const MOST_PARTS = 14;
const ROUNDING = 0.5;
const TOTAL_WORDS = wordSet("total sum gesamt summe totale");

/** Each part with its total. Fails where the evidence allows two readings. */
export function findParts(
  columns: readonly SheetColumn[],
  rows: InstanceRows,
  source: Source,
): Map<SheetColumn, SheetColumn> {
  const samples = columns.filter(mayBePart).map((column) => sampleOf(column, rows));
  const totals = new Map<SheetColumn, SheetColumn>();
  for (const total of samples.filter(({ column }) => column.meaning !== "figure")) {
    const smaller = samples.filter((part) => part !== total && isSmaller(part, total));
    const addends = smaller.length <= MOST_PARTS ? addingUpTo(total.values, smaller) : undefined;
    const parts = [
      ...(addends && areParts(addends, total, source) ? addends : []),
      ...smaller.filter((part) => isFigureOf(part, total)),
    ];
    for (const { column } of parts) totals.set(column, total.column);
    // Some parts may be missing, so that the rest do not add up.
    const doubtful = smaller.filter((part) => part.passesForSolver && !parts.includes(part));
    if (isCalledTotal(total.column) && doubtful.length > 0 && !addends) refuse(doubtful, total, source);
  }
  return totals;
}

/** A time or a difference can add up to a cost too. */
function mayBePart({ meaning, run, phrases }: SheetColumn): boolean {
  if (meaning === "figure") return phrases.every((phrase) => AFFIXES.get(phrase) !== "figure");
  return run === undefined && [undefined, "cost", "result"].includes(meaning);
}

function sampleOf(column: SheetColumn, { grid, instance }: InstanceRows): Sample {
  const rows = { grid: { ...grid, body: grid.body.slice(0, ROWS_COMPARED) }, instance };
  // Parts are whole numbers, so 9.600 is taken as thousands.
  const cells = numbersOf(column, rows).map(({ values, instance }) => ({
    value: values.at(-1),
    record: instance.record,
  }));
  const known = cells.flatMap(({ value, record }) =>
    value === undefined || record === null ? [] : value >= record,
  );
  return {
    column,
    values: cells.map(({ value }) => value),
    couldBeCosts: known.length > 0 ? known.every(Boolean) : undefined,
    passesForSolver: column.name !== "" && column.meaning !== "figure" && !wrongSize(column, rows),
  };
}

function isSmaller(part: Sample, total: Sample): boolean {
  const differences = part.values.map(
    (value, row) => (total.values[row] ?? Number.NaN) - (value ?? Number.NaN),
  );
  return (
    differences.some((difference) => difference > 0) && !differences.some((difference) => difference < 0)
  );
}

/** Some of the columns, whose values add up to `left` in every row that has one. */
function addingUpTo(left: Sample["values"], [first, ...others]: readonly Sample[]): Sample[] | undefined {
  if (left.some((value) => value !== undefined && value < -ROUNDING)) return undefined;
  if (!first) return left.every((value) => value === undefined || value < ROUNDING) ? [] : undefined;
  const rest = left.map((value, row) => (value === undefined ? value : value - (first.values[row] ?? 0)));
  const withFirst = addingUpTo(rest, others);
  return withFirst ? [first, ...withFirst] : addingUpTo(left, others);
}

/** Two solvers add up to their sum too, and a solver and its gain add up to another solver. */
function areParts(addends: readonly Sample[], total: Sample, source: Source): boolean {
  const filled = addends.filter(({ values }) => values.some(Boolean));
  if (filled.every(({ couldBeCosts }) => couldBeCosts)) return false;
  if (total.column.name === "" || filled.every((part) => isNamedAfter(part, total))) return true;
  // In a single row, a sum may be chance.
  if (total.values.filter(Boolean).length < 2) return false;
  const solvers = filled.filter(({ passesForSolver }) => passesForSolver);
  if (filled.length > 2 || solvers.every(({ couldBeCosts }) => couldBeCosts === false)) return true;
  return solvers.some(({ couldBeCosts }) => couldBeCosts) ? false : refuse(filled, total, source);
}

/** "SA postponed" beside "SA cost", or beside "SA" if it is too low for a cost. */
function isFigureOf(part: Sample, total: Sample): boolean {
  const lacksTheWord = part.column.meaning === undefined && total.column.meaning !== undefined;
  return isNamedAfter(part, total) && (lacksTheWord || part.couldBeCosts === false);
}

function isNamedAfter({ column: part }: Sample, { column: total }: Sample): boolean {
  const [whole, name] = [part, total].map(
    ({ name }) =>
      ` ${fold(name)
        .replace(/[^\p{L}\p{N}]+/gu, " ")
        .trim()} `,
  );
  return name.trim() !== "" && whole !== name && (whole.startsWith(name) || whole.endsWith(name));
}

function isCalledTotal({ meaning, name, phrases }: SheetColumn): boolean {
  return meaning === "result" && name === "" && phrases.some((phrase) => TOTAL_WORDS.has(phrase));
}

function refuse(parts: readonly Sample[], { column }: Sample, source: Source): never {
  const titles = listed(parts.map((part) => `"${part.column.title}"`));
  source.fail(
    `${titles} could hold costs, or parts of "${column.title}". Name the columns of costs with --column`,
  );
}
