import stringWidth from "string-width";
import type { Cell, Table } from "./table.ts";

/** A table as padded text, ready for a format to put its own rules between the cells. */
interface AlignedTable {
  readonly header: string[];
  readonly body: string[][];
  readonly columns: { readonly width: number; readonly numeric: boolean }[];
}

interface Markup {
  readonly escape: (text: string) => string;
  readonly bold: (escaped: string) => string;
}

/** One long cell, such as a failed run's error output, should not stretch every other row. */
const WIDEST_PADDING = 60;

const NAMED_CONTROLS: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Spells out the characters that would move a terminal's cursor or turn its text around. */
export function onOneLine(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (control) => NAMED_CONTROLS[control] ?? `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function alignTable(table: Table, markup: Markup): AlignedTable {
  const digits = new Map(Object.entries(table.digits ?? {}));
  const show = (cell: Cell, at: number): string => {
    if (cell === null) return "-";
    if (typeof cell === "boolean") return cell ? "yes" : "no";
    if (typeof cell === "string") return markup.escape(onOneLine(table.shortNames?.get(cell) ?? cell));
    const decimals = digits.get(table.columns[at]);
    const smallest = 1 / 10 ** (decimals ?? 0);
    const tooSmall = cell < smallest && table.neverZero?.includes(table.columns[at]);
    return tooSmall ? markup.escape(`<${smallest}`) : showNumber(cell, decimals);
  };
  const header = table.columns.map(show);
  const body = table.rows.map((cells, row) =>
    cells.map(show).map((text, at) => (table.isBold?.(row, at) ? markup.bold(text) : text)),
  );
  const columns = header.map((name, at) => ({
    width: Math.min(
      WIDEST_PADDING,
      body.reduce((widest, row) => Math.max(widest, stringWidth(row[at])), stringWidth(name)),
    ),
    numeric: table.groups
      ? at > 0
      : table.rows.every((row) => row[at] === null || typeof row[at] === "number"),
  }));
  const pad = (text: string, at: number): string => {
    const padding = " ".repeat(Math.max(0, columns[at].width - stringWidth(text)));
    return columns[at].numeric ? padding + text : text + padding;
  };
  return { header: header.map(pad), body: body.map((row) => row.map(pad)), columns };
}

/** What rounds to zero has no sign. */
export function showDecimals(value: number, digits: number): string {
  return value.toFixed(digits).replace(/^-(?=[0.]+$)/, "");
}

function showNumber(value: number, digits: number | undefined): string {
  if (digits !== undefined) return showDecimals(value, digits);
  // Twelve digits hide the noise of binary fractions, as in 0.1 + 0.2.
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(12)));
}
