// What the size of a column's numbers says of whether they are costs.

import { type NamedInstance, plausibleCosts, readInstanceName } from "./cells.ts";
import { SAMPLE, type SheetColumn } from "./column.ts";
import type { Grid } from "./grid.ts";
import { readings } from "./numbers.ts";

type WrongSize = "far below the records" | "far above the records";

/** What the published tables write for "no feasible solution". */
export const INFEASIBLE_COST = 100_000_000;

/** No solver is better than another by this factor on every instance. */
const LARGEST_RATIO = 50;

export interface InstanceRows {
  readonly grid: Grid;
  readonly instance: SheetColumn;
}

export function wrongSize(column: SheetColumn, rows: InstanceRows): WrongSize | undefined {
  const all = numbersOf(column, rows).flatMap(({ values, instance }) => {
    const range = plausibleCosts(instance);
    return range && values.length > 0 ? { values, ...range } : [];
  });
  const isUsual = (some: readonly unknown[]): boolean => some.length > 0.75 * all.length;
  if (isUsual(all.filter(({ values, least }) => Math.max(...values) < least))) return "far below the records";
  return isUsual(all.filter(({ values, most }) => Math.min(...values) > most))
    ? "far above the records"
    : undefined;
}

export function isNearRecords(column: SheetColumn, rows: InstanceRows): boolean {
  const all = numbersOf(column, rows).filter(
    ({ values, instance }) => values.length > 0 && instance.record !== null,
  );
  const isNear = (value: number, instance: NamedInstance): boolean =>
    value >= (plausibleCosts(instance)?.least ?? 0) && value <= 3 * (instance.record ?? 0);
  return (
    all.length > 0 && all.every(({ values, instance }) => values.some((value) => isNear(value, instance)))
  );
}

/** Two columns that cannot both hold costs, where no record says which does: the smaller, and the larger. */
export function findUnequalPair(
  columns: readonly SheetColumn[],
  rows: InstanceRows,
): [SheetColumn, SheetColumn] | undefined {
  const sized = columns
    .filter((column) => column.meaning === undefined)
    .map((column) => ({ column, cells: numbersOf(column, rows).map(({ values }) => values) }));
  const isFarAbove = (large: number[][], small: number[][]): boolean => {
    const shared = [...large.keys()].filter((row) => large[row].length > 0 && small[row].length > 0);
    return (
      shared.length > 1 && shared.every((row) => large[row][0] > LARGEST_RATIO * Math.max(0, ...small[row]))
    );
  };
  const [first, ...others] = sized;
  for (const { column, cells } of others) {
    if (isFarAbove(first.cells, cells)) return [column, first.column];
    if (isFarAbove(cells, first.cells)) return [first.column, column];
  }
  return undefined;
}

/** For each row, the possible readings of its cell. */
export function numbersOf(
  { at }: SheetColumn,
  { grid, instance }: InstanceRows,
): { values: number[]; instance: NamedInstance }[] {
  return grid.body.slice(0, SAMPLE).map(({ cells, numbers }) => ({
    values: readings(cells[at] ?? "", numbers?.[at] === undefined ? undefined : ".").filter(
      (value) => value !== INFEASIBLE_COST,
    ),
    instance: readInstanceName(cells[instance.at] ?? ""),
  }));
}
