/** A column and its coefficient. */
export type Term = readonly [column: number, coefficient: number];

/** A constant, plus a coefficient for each column. */
export interface LinearSum {
  readonly constant: number;
  readonly coefficients: Float64Array;
}

export interface Column {
  readonly name: string;
  readonly cost: number;
  /** Otherwise it is any number from 0 up. */
  readonly isBinary: boolean;
}

export interface Row {
  readonly name: string;
  /** Each at most once. */
  readonly columns: readonly number[];
  readonly coefficients: readonly number[];
  readonly sense: "<=" | "=";
  readonly limit: number;
}

/** A row that a multiplier may replace. The column `excess`, with the coefficient −1, pays for breaking it. */
export interface LinkingRow extends Row {
  readonly excess?: number;
}

export function sumAt({ constant, coefficients }: LinearSum, solution: Float64Array): number {
  return coefficients.reduce((sum, coefficient, column) => sum + coefficient * solution[column], constant);
}

/** These columns, all with one coefficient. */
export function each(columns: readonly number[], coefficient = 1): Term[] {
  return columns.map((column) => [column, coefficient]);
}

/** Most rows of a large model share these. */
const IMPLIES = [1, -1];
const BOTH_IMPLY = [1, 1, -1];

/** Collects a mixed-integer program to be minimised. */
export class LinearModel {
  constructor(
    readonly columns: Column[] = [],
    readonly rows: Row[] = [],
  ) {}

  copy(): LinearModel {
    return new LinearModel([...this.columns], [...this.rows]);
  }

  binary(name: string, cost = 0): number {
    return this.columns.push({ name, cost, isBinary: true }) - 1;
  }

  nonNegative(name: string, cost = 0): number {
    return this.columns.push({ name, cost, isBinary: false }) - 1;
  }

  atMost(name: string, terms: readonly Term[], limit: number): Row {
    return this.addRow(name, terms, "<=", limit);
  }

  exactly(name: string, terms: readonly Term[], value: number): Row {
    return this.addRow(name, terms, "=", value);
  }

  /** The parts add up to the whole. */
  sumsTo(name: string, parts: readonly number[], whole: number): void {
    this.exactly(name, [...each(parts), [whole, -1]], 0);
  }

  /** If the one column is 1, so is the other. */
  implies(name: string, one: number, other: number): void {
    this.rows.push({ name, columns: [one, other], coefficients: IMPLIES, sense: "<=", limit: 0 });
  }

  bothImply(name: string, first: number, second: number, other: number): void {
    this.rows.push({
      name,
      columns: [first, second, other],
      coefficients: BOTH_IMPLY,
      sense: "<=",
      limit: 1,
    });
  }

  /** The objective, with a sum added to it. The sum may lack the last columns. */
  objectiveWith(
    { constant, coefficients }: LinearSum = { constant: 0, coefficients: new Float64Array() },
  ): LinearSum {
    return {
      constant,
      coefficients: Float64Array.from(this.columns, ({ cost }, at) => cost + (coefficients[at] ?? 0)),
    };
  }

  private addRow(name: string, allTerms: readonly Term[], sense: Row["sense"], limit: number): Row {
    const terms = allTerms.filter(([, coefficient]) => coefficient !== 0);
    const row = {
      name,
      columns: terms.map(([column]) => column),
      coefficients: terms.map(([, value]) => value),
      sense,
      limit,
    };
    this.rows.push(row);
    return row;
  }
}
