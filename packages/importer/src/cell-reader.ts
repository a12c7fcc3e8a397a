import { distinct, listed, lowest, type Source, shellWords, show } from "@ihtc/basics";
import { saysNoSolution } from "./cells.ts";
import type { SheetColumn } from "./column.ts";
import type { ResultLayout } from "./layout.ts";
import { INFEASIBLE_COST } from "./magnitudes.ts";
import { type DecimalMark, decimalMarkOf, type NumberCell, readings } from "./numbers.ts";
import type { ResultRow } from "./result-rows.ts";
import {
  type GivenStatuses,
  isYesOrNo,
  MEANINGS_HELP,
  type RunVerdict,
  statusKey,
  statusOf,
  verdictOf,
} from "./verdicts.ts";

export interface CellOptions {
  readonly decimal?: DecimalMark;
  readonly statuses: GivenStatuses;
}

/** MIP solvers give this or more as the cost of no solution. */
const SOLVERS_INFINITY = 1e20;

/** Reads single cells, with the rest of the table as evidence. An empty cell is undefined. */
export class CellReader {
  readonly #marks = new Map<SheetColumn, DecimalMark | undefined>();

  constructor(
    private readonly rows: readonly ResultRow[],
    private readonly layout: ResultLayout,
    private readonly source: Source,
    private readonly options: CellOptions,
  ) {}

  /** Null stands for "no feasible solution". */
  cost(row: ResultRow, column: SheetColumn): number | null | undefined {
    const cell = row.cells[column.at] ?? "";
    const values = readings(cell);
    if (values[0] >= SOLVERS_INFINITY) return null;
    if (values.length === 0 && cell !== "") {
      const verdict = this.options.statuses.get(statusKey(cell));
      if ((verdict ?? verdictOf(cell)) === "unfinished") return undefined;
      if (verdict ? verdict !== "feasible" : saysNoSolution(cell) || /^x$/i.test(cell)) return null;
    }
    const cost = this.#number(row, column, 'a cost, or "-" for no feasible solution');
    return cost === INFEASIBLE_COST ? null : cost;
  }

  seed(row: ResultRow, column: SheetColumn): number | undefined {
    const named = /^[\p{L} _#]+-?(\d{1,15})$/u.exec(row.cells[column.at] ?? "");
    const seed = named ? Number(named[1]) : this.#number(row, column, "a whole number");
    return Number.isInteger(seed ?? 0) ? seed : this.#unexpected(row, column, "a whole number");
  }

  violations(row: ResultRow, column: SheetColumn): number | undefined {
    return saysNoSolution(row.cells[column.at] ?? "")
      ? undefined
      : this.#number(row, column, "a number of violations");
  }

  verdict(row: ResultRow, column: SheetColumn, hasCost: boolean): RunVerdict | undefined {
    const cell = row.cells[column.at] ?? "";
    if (!/[^-–—]/.test(cell)) return undefined;
    if (column.meaning === "violations") {
      if (verdictOf(cell) === "infeasible" && !isYesOrNo(cell)) return "infeasible";
      return this.violations(row, column) ? "infeasible" : undefined;
    }
    const verdict = this.#status(column, cell, hasCost);
    if (verdict) return verdict;
    const others = distinct(column.values).filter(
      (other) => other !== cell && !this.#status(column, other, false),
    );
    const more = others.length > 0 ? `, like ${listed(others.map(show))}` : "";
    const advice = `Say what it means with --status ${shellWords([`${cell}=MEANING`])}, once for each. ${MEANINGS_HELP}`;
    this.#fail(row, column, `the status ${show(cell)} is unknown${more}. ${advice}`);
  }

  #status({ meaning }: SheetColumn, cell: string, hasCost: boolean): RunVerdict | undefined {
    const given = this.options.statuses.get(statusKey(cell));
    if (given) return given;
    const isQuestion = meaning === "feasible" || meaning === "infeasible";
    const text = isQuestion && /^[01]/.test(cell) ? ["no", "yes"][Number(cell[0])] : cell;
    const verdict = statusOf(text, { hasCost });
    if (meaning !== "infeasible" || !(isYesOrNo(text) || text.length === 1)) return verdict;
    return verdict === "feasible" || /^x$/i.test(text) ? "infeasible" : verdict && "feasible";
  }

  #number(row: ResultRow, column: SheetColumn, expected: string): number | undefined {
    const cell = row.cells[column.at];
    if (!cell) return undefined;
    const typed = row.numbers?.[column.at];
    let values = typed === undefined ? readings(cell, this.options.decimal) : [typed];
    if (values.length > 1) values = readings(cell, this.#markFor(row, column));
    if (values.length > 1) {
      const advice = "Say which with --decimal point or --decimal comma";
      this.#fail(row, column, `${show(cell)} could be ${values[1]} or a fraction. ${advice}`);
    }
    if (!(values[0] >= 0)) this.#unexpected(row, column, expected);
    if (values[0] > Number.MAX_SAFE_INTEGER) this.#fail(row, column, `${show(cell)} is too large`);
    return values[0];
  }

  /** The instance's usual cost decides first, then the rest of the column, then the rest of the table. */
  #markFor(row: ResultRow, column: SheetColumn): DecimalMark | undefined {
    const isCost = this.layout.costs.some((cost) => cost.column.at === column.at);
    const cellOf = ({ cells, named: { usualCost } }: ResultRow, others: readonly number[]): NumberCell => ({
      text: cells[column.at] ?? "",
      expected: isCost && usualCost ? [usualCost] : others,
    });
    if (!this.#marks.has(column)) {
      const texts = this.rows.filter(({ numbers }) => numbers?.[column.at] === undefined);
      const elsewhere = this.rows.flatMap(({ cells, numbers }) =>
        cells.filter((_, at) => numbers?.[at] === undefined),
      );
      const sizes = this.#plainCosts();
      this.#marks.set(
        column,
        decimalMarkOf(texts.map((other) => cellOf(other, []))) ??
          decimalMarkOf(elsewhere.map((text) => ({ text, expected: [] }))) ??
          (isCost ? decimalMarkOf(texts.map((other) => cellOf(other, sizes))) : undefined),
      );
    }
    return decimalMarkOf([cellOf(row, [])]) ?? this.#marks.get(column);
  }

  /** The lowest and highest of the costs that can be read in only one way. */
  #plainCosts(): number[] {
    const costs = this.rows
      .flatMap(({ cells }) => this.layout.costs.map(({ column }) => readings(cells[column.at] ?? "")))
      .flatMap((values) => (values.length === 1 ? values : []))
      .filter((cost) => cost > 0 && cost !== INFEASIBLE_COST);
    const least = lowest(costs);
    return least === null ? [] : [least, costs.reduce((a, b) => Math.max(a, b))];
  }

  #unexpected(row: ResultRow, column: SheetColumn, expected: string): never {
    this.#fail(row, column, `expected ${expected}, but found ${show(row.cells[column.at])}`);
  }

  #fail(row: ResultRow, column: SheetColumn, message: string): never {
    this.source.fail(`${row.place}, column ${column.title}: ${message}`);
  }
}
