// The LP and MPS formats, in the parts that Gurobi, CPLEX, HiGHS and CBC all read alike.

import type { LinearModel } from "../program/linear-model.ts";

/** CPLEX reads lines of 560 characters at most. */
const TERMS_PER_LINE = 4;

export function* lpLines({ columns, rows }: LinearModel): Iterable<string> {
  /** A sum needs a term, so an empty one has 0 times the first column. */
  function sumOf(indices: readonly number[], coefficients: readonly number[]): string {
    const terms = indices.map((column, at) => {
      const size = Math.abs(coefficients[at]);
      const lineBreak = at > 0 && at % TERMS_PER_LINE === 0 ? "\n  " : "";
      return `${lineBreak} ${coefficients[at] < 0 ? "-" : "+"} ${size === 1 ? "" : `${size} `}${columns[column].name}`;
    });
    return terms.join("") || ` 0 ${columns[0]?.name ?? "nothing"}`;
  }

  const costly = [...columns.keys()].filter((column) => columns[column].cost !== 0);
  yield "Minimize";
  yield ` Cost:${sumOf(
    costly,
    costly.map((column) => columns[column].cost),
  )}`;
  yield "Subject To";
  for (const row of rows)
    yield ` ${row.name}:${sumOf(row.columns, row.coefficients)} ${row.sense} ${row.limit}`;
  yield "Binaries";
  for (const { name, isBinary } of columns) if (isBinary) yield ` ${name}`;
  yield "End";
}

/** Free MPS, since the fixed kind has no room for the names. CBC wants to be told so. */
export function* mpsLines({ columns, rows }: LinearModel): Iterable<string> {
  yield* ["NAME IHTP FREE", "ROWS", " N Cost"];
  for (const { name, sense } of rows) yield ` ${sense === "=" ? "E" : "L"} ${name}`;

  /** Per column, a row and its coefficient in turn. */
  const entries = columns.map((): number[] => []);
  rows.forEach((row, at) => {
    for (const [i, column] of row.columns.entries()) entries[column].push(at, row.coefficients[i]);
  });
  function* columnLines(areBinary: boolean): Iterable<string> {
    for (const [column, { name, cost, isBinary }] of columns.entries()) {
      if (isBinary !== areBinary) continue;
      const own = entries[column];
      if (cost !== 0 || own.length === 0) yield ` ${name} Cost ${cost}`;
      for (let i = 0; i < own.length; i += 2) yield ` ${name} ${rows[own[i]].name} ${own[i + 1]}`;
    }
  }
  yield* ["COLUMNS", " MARKER 'MARKER' 'INTORG'"];
  yield* columnLines(true);
  yield " MARKER 'MARKER' 'INTEND'";
  yield* columnLines(false);

  yield "RHS";
  for (const { name, limit } of rows) if (limit !== 0) yield ` RHS ${name} ${limit}`;
  yield "BOUNDS";
  for (const { name, isBinary } of columns) if (isBinary) yield ` UP BOUND ${name} 1`;
  yield "ENDATA";
}
