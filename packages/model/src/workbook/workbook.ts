import { closestName, distinct, listed, type Source, show } from "@ihtc/basics";
import { cellAddress, cleanCell, parseWorkbook, type Sheet, type TableRow } from "@ihtc/formats/workbook";

/** Such as #REF!, #DIV/0! and #N/A. */
export const FORMULA_ERROR = /^#([A-Z/0]+[!?]|N\/A)$/;

/** A workbook whose sheets are tables. Sheets and columns may stand in any order, and among others. */
export class Workbook {
  readonly source: Source;
  readonly #sheets: readonly Sheet[];

  constructor(bytes: Uint8Array, source: Source) {
    this.source = source;
    this.#sheets = parseWorkbook(bytes, source, { fillsColumns: true });
  }

  has(name: string): boolean {
    return this.#find(name) !== undefined;
  }

  /** The sheet must have each of the headings. The first of them marks the heading row. */
  table(name: string, headings: readonly string[]): SheetTable {
    const names = listed(this.#sheets.map((sheet) => show(sheet.name))) || "none";
    const sheet =
      this.#find(name) ?? this.source.fail(`the sheet "${name}" is missing; the workbook has ${names}`);
    return new SheetTable(sheet, headings, this.source);
  }

  #find(name: string): Sheet | undefined {
    return this.#sheets.find((sheet) => keyOf(sheet.name) === keyOf(name));
  }
}

export class SheetTable {
  /** Those below the headings that have something under one of them. */
  readonly rows: readonly TableRow[];
  /** As `keyOf` spells them, by column. */
  readonly keys: readonly string[];
  readonly #name: string;
  readonly #source: Source;
  readonly #columns = new Map<string, number>();

  constructor({ name, rows }: Sheet, headings: readonly string[], source: Source) {
    this.#name = name;
    this.#source = source;
    const keysIn = (row: TableRow): string[] => Array.from(row.cells, (cell = "") => keyOf(cell));
    const wanted = new Set(headings.map(keyOf));
    const matches = rows
      .slice(0, 30)
      .map((row) => distinct(keysIn(row)).filter((key) => wanted.has(key)).length);
    const most = Math.max(1, ...matches);
    const at = matches.indexOf(most);
    if (at < 0) source.fail(`sheet ${name}: the heading row is missing; it must have ${listed(headings)}`);
    this.keys = keysIn(rows[at]);
    for (const heading of headings)
      this.#columns.set(heading, this.#findColumn(heading, rows[at].line, wanted));

    const filled = ({ cells }: TableRow): string[] =>
      Array.from(this.#columns.values(), (column) => cleanCell(cells[column] ?? "")).filter(Boolean);
    // A title has few cells. Sorting can put whole rows above their headings, and they must not be lost.
    const lost = rows
      .slice(0, at)
      .find((row) => distinct(filled(row)).length >= Math.min(3, Math.max(2, most)));
    if (lost)
      source.fail(
        `sheet ${name}: row ${lost.line} stands above the headings, in row ${rows[at].line}; move it below them, or delete it`,
      );
    this.rows = rows.slice(at + 1).filter((row) => filled(row).length > 0);
  }

  /** As it was typed. */
  text(row: TableRow, heading: string): string {
    const text = row.cells[this.#column(heading)] ?? "";
    if (!FORMULA_ERROR.test(text)) return text;
    const advice = "correct the formula, or open and save the workbook so that it is calculated";
    return this.#source.fail(`${this.cell(row, heading)}: ${heading} is ${text}; ${advice}`);
  }

  /** Undefined if the cell is empty, and its text if that is no number. */
  number(row: TableRow, heading: string): number | string | undefined {
    // A spreadsheet shows 15 digits, and a formula may be off in the 16th.
    const typed = row.numbers?.[this.#column(heading)]?.toPrecision(15);
    return numberIn(cleanCell(this.text(row, heading)), typed);
  }

  /** Such as "sheet Rooms, cell B3". */
  cell(row: TableRow, heading: string): string {
    return `sheet ${this.#name}, cell ${cellAddress(this.#column(heading), row.line)}`;
  }

  #column(heading: string): number {
    return this.#columns.get(heading) ?? this.keys.indexOf(keyOf(heading));
  }

  #findColumn(heading: string, line: number, wanted: ReadonlySet<string>): number {
    const [first, last] = [this.keys.indexOf(keyOf(heading)), this.keys.lastIndexOf(keyOf(heading))];
    const fail = (column: number, cause: string): never =>
      this.#source.fail(`sheet ${this.#name}, cell ${cellAddress(column, line)}: ${cause}`);
    if (first !== last)
      fail(last, `the heading "${heading}" is in ${cellAddress(first, line)} too; keep one`);
    if (first >= 0) return first;
    const others = this.keys.filter((key) => key !== "" && !wanted.has(key) && !/\d/.test(key));
    const closest = closestName(heading, others);
    if (closest)
      fail(this.keys.indexOf(closest), `the heading ${show(closest)} is unknown; did you mean "${heading}"?`);
    return this.#source.fail(`sheet ${this.#name}: row ${line} has no heading "${heading}"; add that column`);
  }
}

/** One spelling for "Age group" and "age_group", and one for "Day 3" and "3". */
export function keyOf(heading: string): string {
  const key = cleanCell(heading)
    .toLowerCase()
    .replace(/[\s_-]+/g, "_");
  return key.replace(/^(?:day_?)?(\d+)$/, "day_$1");
}

/** 1.200 stays text, since it could be 1200. */
export function numberIn(text: string, typed?: string): number | string | undefined {
  if (typed !== undefined) return Number(typed);
  return /^\+?\d+([.,]00?)?$/.test(text) ? Number.parseInt(text, 10) : text || undefined;
}
