// The libraries for xlsx are asynchronous and unpack without a limit. The values of cells need little of the format.

import type { Source } from "../text/source.ts";
import { listZip } from "../zip/zip.ts";
import { checkTableSize, type TableRow } from "./table.ts";
import { attribute, type Element, Tag, textOf } from "./xml.ts";

const LINK = new Tag("Relationship");
const SHEET = new Tag("sheet");
const ROW = new Tag("row");
const CELL = new Tag("c");
const VALUE = new Tag("v");
const SHARED_STRING = new Tag("si");
const TEXT_RUN = new Tag("t");

const linkId = attribute("Id");
const linkTarget = attribute("Target");
const sheetLink = attribute("id");
const sheetState = attribute("state");
const address = attribute("r");
const cellType = attribute("t");

/** The rows of the first visible sheet that has any. A formula gives the value that was saved with it. */
export function parseWorkbook(bytes: Uint8Array, source: Source): TableRow[] {
  const entries = new Map(listZip(bytes, source.label).map((entry) => [entry.name, entry]));
  const part = (name: string): string => new TextDecoder().decode(entries.get(name)?.read());
  if (!entries.has("xl/workbook.xml")) {
    source.fail("the file is a zip, but not an xlsx workbook; save the table as xlsx or CSV");
  }
  const strings = sharedStrings(part("xl/sharedStrings.xml"), source);
  const targets = new Map<string | undefined, string>();
  for (const link of LINK.in(part("xl/_rels/workbook.xml.rels"))) {
    const name = `xl/${linkTarget(link)?.replace(/^\/xl\//, "")}`;
    if (entries.has(name)) targets.set(linkId(link), name);
  }
  for (const sheet of SHEET.in(part("xl/workbook.xml"))) {
    const name = targets.get(sheetLink(sheet));
    if (name === undefined || !entries.has(name) || /hidden/i.test(sheetState(sheet) ?? "")) continue;
    const rows = sheetRows(part(name), strings, source);
    if (rows.length > 0) return rows;
    entries.delete(name);
  }
  return [];
}

function sharedStrings(xml: string, source: Source): string[] {
  checkTableSize(0, SHARED_STRING.countIn(xml), source);
  return Array.from(SHARED_STRING.in(xml), stringOf);
}

function sheetRows(xml: string, strings: readonly string[], source: Source): TableRow[] {
  checkTableSize(ROW.countIn(xml), CELL.countIn(xml), source);
  const rows: TableRow[] = [];
  let line = 0;
  let cellsWithGaps = 0;
  for (const row of ROW.in(xml)) {
    line = Number(address(row)) || line + 1;
    const cells: string[] = [];
    let column = -1;
    for (const cell of CELL.in(row.content)) {
      column = columnOf(cell) ?? column + 1;
      const value = cellValue(cell, strings);
      if (value !== "") cells[column] = value;
    }
    cellsWithGaps += cells.length;
    checkTableSize(0, cellsWithGaps, source);
    if (cells.length > 0) rows.push({ line, cells: Array.from(cells, (cell) => cell ?? "") });
  }
  return rows;
}

/** 0 for A1, 27 for AB3. */
function columnOf(cell: Element): number | undefined {
  const letters = address(cell)?.match(/^[A-Z]{1,3}/)?.[0];
  if (!letters) return undefined;
  return [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function cellValue(cell: Element, strings: readonly string[]): string {
  const type = cellType(cell);
  if (type === "inlineStr") return stringOf(cell);
  const [value] = VALUE.in(cell.content);
  if (!value) return "";
  if (type === "s") return strings[Number(value.content)] ?? "";
  if (type === "b") return value.content === "1" ? "TRUE" : "FALSE";
  return textOf(value);
}

/** Without the phonetic guide that Japanese versions of Excel append. */
function stringOf({ content }: Element): string {
  return Array.from(TEXT_RUN.in(content.split("<rPh", 1)[0]), textOf).join("");
}
