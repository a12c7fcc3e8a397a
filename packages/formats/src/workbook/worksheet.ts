import type { Source } from "@ihtc/basics";
import { countMatches } from "../text/count-matches.ts";
import type { ZipEntry } from "../zip/read-zip.ts";
import { checkTableSize, type TableRow } from "./sheet.ts";
import { unescapeText, visitXml, type XmlElement } from "./xml.ts";

/** How a workbook shows a number. Dates include times. */
export type NumberStyle = "plain" | "percent" | "date";

/** What the sheets of a workbook have in common. */
interface Shared {
  readonly strings: readonly string[];
  readonly styles: readonly NumberStyle[];
  /** Of all that has been read, since the limits are for the whole file. */
  readonly size: { rows: number; cells: number };
  readonly fillsColumns: boolean;
}

type Row = Required<TableRow>;

/** In place of a formula that a program saved with no value, which must not pass for an empty cell. */
const UNCALCULATED = "#UNCALCULATED!";

const DAY_ZERO = Date.UTC(1899, 11, 30);

/** A formula gives the value that was saved with it. */
export function parseWorksheet(part: ZipEntry, shared: Shared, source: Source): TableRow[] {
  const bytes = part.read();
  checkRoughSize(bytes, source);
  const rows = new Map<number, Row>();
  const grow = (cells: number): void => {
    shared.size.cells += cells;
    checkTableSize(shared.size.rows, shared.size.cells, source);
  };
  const put = (row: Omit<Row, "line">, column: number, value: string | number): void => {
    grow(Math.max(0, column - row.cells.length));
    row.cells[column] = String(value);
    if (typeof value === "number") row.numbers[column] = value;
  };
  const text = textCollector();
  let row: Omit<Row, "line"> = { cells: [], numbers: [] };
  let line = 0;
  let column = -1;
  let hasFormula = false;

  const unpacked = { name: part.name, read: () => bytes };
  visitXml(unpacked, source, {
    v: text.add,
    t: text.add,
    f: () => {
      hasFormula = true;
    },
    c: (cell) => {
      grow(1);
      column = columnOf(cell.attributes.r) ?? column + 1;
      const value = cellValue(text.take(), cell, shared);
      if (value === undefined) source.fail("the workbook is damaged (its texts are missing); save it again");
      if (value !== "") put(row, column, value);
      else if (hasFormula && cell.attributes.t !== "str") put(row, column, UNCALCULATED);
      hasFormula = false;
    },
    row: ({ attributes }) => {
      checkTableSize(++shared.size.rows, 0, source);
      line = Number(attributes.r) || line + 1;
      if (row.cells.length > 0) rows.set(line, { line, ...row });
      row = { cells: [], numbers: [] };
      column = -1;
    },
    mergeCell: ({ attributes: { ref = "" } }) => {
      const [top, bottom] = ref.match(/\d+/g)?.map(Number) ?? [];
      const left = columnOf(ref) ?? 0;
      const right = (shared.fillsColumns && columnOf(ref.split(":")[1])) || left;
      const value = rows.get(top)?.numbers[left] ?? rows.get(top)?.cells[left];
      for (let at = top; value !== undefined && at <= Math.min(bottom, line); at++) {
        grow(1 + Math.max(0, right - left));
        const merged = rows.get(at);
        for (let across = left; merged && across <= right; across++) put(merged, across, value);
      }
    },
  });
  return [...rows.values()];
}

/** Refuses most sheets that are too large at a fraction of the time and memory that parsing would take to. */
function checkRoughSize(bytes: Uint8Array, source: Source): void {
  const xml = new TextDecoder().decode(bytes);
  checkTableSize(countMatches(xml, /<\/row>/g), countMatches(xml, /<\/c>/g), source);
}

/** Joins the runs of a text, without the phonetic guide that Japanese versions of Excel append. */
export function textCollector(): { add(run: XmlElement): void; take(): string } {
  let joined = "";
  return {
    add: ({ parent, text }) => {
      if (parent?.name !== "rPh") joined += text;
    },
    take: () => {
      const text = unescapeText(joined);
      joined = "";
      return text;
    },
  };
}

/** 0 for A1, 27 for AB3. */
function columnOf(address: string | undefined): number | undefined {
  const letters = address?.match(/^[A-Z]{1,3}/)?.[0];
  if (!letters) return undefined;
  return [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** A percentage or a date becomes text that shows what it is. Undefined if a shared text is missing. */
function cellValue(
  text: string,
  { attributes }: XmlElement,
  { strings, styles }: Shared,
): string | number | undefined {
  const { t: type = "n", s: style = 0 } = attributes;
  if (text === "") return "";
  if (type === "s") return strings[Number(text)];
  if (type === "b") return text === "1" ? "TRUE" : "FALSE";
  const value = Number(text);
  if (type !== "n" || !Number.isFinite(value)) return text;
  if (styles[Number(style)] === "percent") return `${Number((100 * value).toPrecision(12))}%`;
  if (styles[Number(style)] === "date") return new Date(DAY_ZERO + value * 86_400_000).toJSON() ?? text;
  return value;
}
