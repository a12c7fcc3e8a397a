import { distinct } from "@ihtc/basics";

export type DecimalMark = "." | ",";

/** A cell that should hold a number, and the sizes that would be no surprise there. */
export interface NumberCell {
  readonly text: string;
  readonly expected: readonly number[];
}

const GROUPED = /^[+-]?[1-9]\d{0,2}([ .,'’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;
const PLAIN = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
/** 3.892 and 3,892 may be thousands or fractions. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** The two readings differ by a factor of 1,000, so at most one is within this factor of a given size. */
const NEAR = 20;

export function isNumber(cell: string): boolean {
  return readings(cell).length > 0;
}

/** What the cell may mean: nothing, one number, or a fraction and its thousandfold. */
export function readings(cell: string, mark?: DecimalMark): number[] {
  const text = plainDigits(cell);
  if (AMBIGUOUS.test(text)) {
    const both = [Number(text.replace(",", ".")), Number(text.replace(/[.,]/, ""))];
    return mark === undefined ? both : [both[text.includes(mark) ? 0 : 1]];
  }
  const separator = GROUPED.exec(text)?.[1];
  if (separator === undefined && !PLAIN.test(text)) return [];
  return [Number((separator ? text.replaceAll(separator, "") : text).replace(",", "."))];
}

/** The decimal mark that these cells agree on, by their spelling or their size. */
export function decimalMarkOf(cells: readonly NumberCell[]): DecimalMark | undefined {
  const marks = distinct(cells.flatMap((cell) => markShownBy(cell) ?? []));
  return marks.length === 1 ? marks[0] : undefined;
}

function markShownBy({ text: cell, expected }: NumberCell): DecimalMark | undefined {
  const text = plainDigits(cell).replace(/ ?%$/, "");
  const last = text.match(/[.,](?=[^.,]*$)/)?.[0] as DecimalMark | undefined;
  if (last === undefined || !isNumber(text)) return undefined;
  const other = last === "." ? "," : ".";
  if (!AMBIGUOUS.test(text)) return GROUPED.exec(text)?.[1] === last ? other : last;
  const [isFraction, isThousands] = readings(text).map((value) =>
    expected.some((size) => value < size * NEAR && value > size / NEAR),
  );
  if (isFraction === isThousands) return undefined;
  return isFraction ? last : other;
}

function plainDigits(cell: string): string {
  return /[^ -~]/.test(cell)
    ? cell.replace(/[０-９．，]/g, (wide) => wide.normalize("NFKC")).replace("−", "-")
    : cell;
}
