import type { ModelData } from "highs";

/** A column and its coefficient. */
export type Term = readonly [column: number, coefficient: number];

/** A constant, plus a coefficient for each column. */
export interface LinearSum {
  readonly constant: number;
  readonly coefficients: Float64Array;
}

export function sumAt({ constant, coefficients }: LinearSum, solution: Float64Array): number {
  return coefficients.reduce((sum, coefficient, column) => sum + coefficient * solution[column], constant);
}

/** Collects a mixed-integer program to be minimised, in the form that HiGHS takes. */
export class LinearModel {
  /** The constant part of the objective. */
  offset = 0;
  private readonly columns: { cost: number; upper: number; isInteger: boolean }[] = [];
  private readonly rows: { lower: number; upper: number; terms: readonly Term[] }[] = [];

  get columnCount(): number {
    return this.columns.length;
  }

  binary(cost: number): number {
    return this.columns.push({ cost, upper: 1, isInteger: true }) - 1;
  }

  nonNegative(cost: number): number {
    return this.columns.push({ cost, upper: Number.POSITIVE_INFINITY, isInteger: false }) - 1;
  }

  atMost(terms: readonly Term[], upper: number): void {
    this.rows.push({ lower: Number.NEGATIVE_INFINITY, upper, terms });
  }

  exactly(terms: readonly Term[], value: number): void {
    this.rows.push({ lower: value, upper: value, terms });
  }

  /** The objective, with a sum added to it. */
  objectiveWith({ constant, coefficients }: LinearSum): LinearSum {
    return {
      constant: this.offset + constant,
      coefficients: coefficients.map((coefficient, column) => this.columns[column].cost + coefficient),
    };
  }

  toHighs(): ModelData {
    const { columns, rows, offset } = this;
    const terms = rows.flatMap((row) => row.terms);
    const starts = [0];
    for (const row of rows) starts.push(starts[starts.length - 1] + row.terms.length);
    const size = { numCols: columns.length, numRows: rows.length };
    return {
      ...size,
      offset,
      colCost: columns.map(({ cost }) => cost),
      colLower: columns.map(() => 0),
      colUpper: columns.map(({ upper }) => upper),
      integrality: Int32Array.from(columns, ({ isInteger }) => +isInteger),
      rowLower: rows.map(({ lower }) => lower),
      rowUpper: rows.map(({ upper }) => upper),
      matrix: {
        ...size,
        format: "csr",
        starts,
        indices: terms.map(([column]) => column),
        values: terms.map(([, coefficient]) => coefficient),
      },
    };
  }
}
