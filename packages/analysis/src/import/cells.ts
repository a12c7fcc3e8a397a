import { InputError } from "@ihtc/files";
import { publishedRecords } from "@ihtc/model";

/** What the published tables write for "no feasible solution". */
const INFEASIBLE_COST = 100_000_000;
const INFEASIBLE_WORD = /^([-–—−]+|inf|infeasible|n\/?a|none)$/i;

/** Takes off the apostrophe that keeps a spreadsheet from running text as a formula. */
export function readName(cell: string): string {
  return cell.replace(/^'(?=[=+\-@])/, "").normalize();
}

/** `i01`, `I01`, `i01.json`, `data/i01.json` and `sol_i01.json` are one instance. */
export function readInstanceName(cell: string): { instance: string; record: number | null } {
  const name = readName(cell)
    .replace(/^.*[/\\]/s, "")
    .replace(/^sol_(?=.*\.json$)|\.json$/gi, "");
  const published = publishedRecords.find((record) => record.name === name.toLowerCase());
  return { instance: published?.name ?? name, record: published?.record ?? null };
}

/** False for a blank, a dash or a rule. */
export function isName(cell: string): boolean {
  return /[\p{L}\p{N}]/u.test(cell);
}

export function looksLikeCost(cell: string): boolean {
  return INFEASIBLE_WORD.test(cell) || /^\d[\d\s.,'’]*(e\+?\d+)?$/i.test(cell.normalize("NFKC"));
}

/** Null stands for "no feasible solution". */
export function readCost(cell: string, place: string): number | null {
  if (INFEASIBLE_WORD.test(cell)) return null;
  const cost = readNumber(cell, place, 'a cost, or "-" for no feasible solution');
  return cost === INFEASIBLE_COST ? null : cost;
}

export function readWholeNumber(cell: string, place: string): number {
  const value = readNumber(cell, place, "a whole number");
  if (!Number.isInteger(value))
    throw new InputError(`${place}: expected a whole number, but found ${quote(cell)}`);
  return value;
}

export function readYesOrNo(cell: string, place: string): boolean {
  if (/^(1|true|yes|y)$/i.test(cell)) return true;
  if (/^(0|false|no|n)$/i.test(cell)) return false;
  throw new InputError(`${place}: expected yes or no, but found ${quote(cell)}`);
}

/** Zero or more, with either decimal mark, and with thousands separators wherever they cannot be one. */
function readNumber(typed: string, place: string, expected: string): number {
  const cell = typed.normalize("NFKC");
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(cell)) {
    throw new InputError(
      `${place}: ${quote(cell)} could be ${cell.replace(/[.,]/, "")} or a fraction. ` +
        "Save the table without thousands separators, and with at most two decimals",
    );
  }
  const grouped = /^[1-9]\d{0,2}([\s.,'’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/.exec(cell);
  const plain = (grouped ? cell.replaceAll(grouped[1], "") : cell).replace(",", ".");
  if (!/^\+?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(plain)) {
    throw new InputError(`${place}: expected ${expected}, but found ${quote(cell)}`);
  }
  if (Number(plain) > Number.MAX_SAFE_INTEGER) throw new InputError(`${place}: ${quote(cell)} is too large`);
  return Number(plain);
}

function quote(cell: string): string {
  return JSON.stringify(cell.length > 40 ? `${cell.slice(0, 40)}…` : cell);
}
