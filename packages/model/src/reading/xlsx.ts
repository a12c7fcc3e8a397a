import { listZip } from "../files/zip.ts";
import type { Source } from "./source.ts";
import { checkTableSize, type TableRow } from "./table.ts";

// The libraries for xlsx are asynchronous and unpack without a limit. The values of cells need little of the format.

interface Element {
  readonly attributes: string;
  readonly content: string;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", apos: "'", gt: ">", lt: "<", quot: '"' };

/** The rows of the first visible sheet that has any. A formula gives the value that was saved with it. */
export function parseWorkbook(bytes: Uint8Array, source: Source): TableRow[] {
  const entries = new Map(listZip(bytes, source.label).map((entry) => [entry.name, entry]));
  const part = (name: string): string => new TextDecoder().decode(entries.get(name)?.read());
  if (!entries.has("xl/workbook.xml"))
    source.fail("the file is a zip, but not an xlsx workbook; save the table as xlsx or CSV");

  const strings: string[] = [];
  for (const { content } of elements(part("xl/sharedStrings.xml"), "si")) {
    checkTableSize(0, strings.push(textRuns(content)), source);
  }
  const targets = new Map<string | undefined, string>();
  for (const link of elements(part("xl/_rels/workbook.xml.rels"), "Relationship")) {
    targets.set(attribute(link, "Id"), `xl/${attribute(link, "Target")?.replace(/^\/xl\//, "")}`);
  }
  for (const sheet of elements(part("xl/workbook.xml"), "sheet")) {
    const name = targets.get(attribute(sheet, "\\w+:id"));
    if (name === undefined || /hidden/i.test(attribute(sheet, "state") ?? "")) continue;
    const rows = sheetRows(part(name), strings, source);
    if (rows.length > 0) return rows;
    entries.delete(name);
  }
  return [];
}

function sheetRows(xml: string, strings: readonly string[], source: Source): TableRow[] {
  const rows: TableRow[] = [];
  let line = 0;
  let rowCount = 0;
  let cellCount = 0;
  for (const row of elements(xml, "row")) {
    line = Number(attribute(row, "r")) || line + 1;
    const cells: string[] = [];
    let column = -1;
    for (const cell of elements(row.content, "c")) {
      column = columnOf(cell) ?? column + 1;
      const value = cellValue(cell, strings);
      cellCount += value === "" ? 1 : Math.max(1, column + 1 - cells.length);
      checkTableSize(rowCount, cellCount, source);
      if (value !== "") cells[column] = value;
    }
    checkTableSize(++rowCount, cellCount, source);
    if (cells.length > 0) rows.push({ line, cells: Array.from(cells, (cell) => cell ?? "") });
  }
  return rows;
}

/** 0 for A1, 27 for AB3. */
function columnOf(cell: Element): number | undefined {
  const letters = attribute(cell, "r")?.match(/^[A-Z]{1,3}/)?.[0];
  return letters
    ? [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}

function cellValue(cell: Element, strings: readonly string[]): string {
  const type = attribute(cell, "t");
  if (type === "inlineStr") return textRuns(cell.content);
  const [value] = elements(cell.content, "v");
  if (!value) return "";
  if (type === "s") return strings[Number(value.content)] ?? "";
  if (type === "b") return value.content === "1" ? "TRUE" : "FALSE";
  return decodeEntities(value.content);
}

/** The text of a string, without the phonetic guide that Japanese versions of Excel append. */
function textRuns(xml: string): string {
  return Array.from(elements(xml.split("<rPh", 1)[0], "t"), ({ content }) => decodeEntities(content)).join(
    "",
  );
}

const tagPatterns = new Map<string, RegExp>();

/** The elements of one name, which must be of a kind that does not nest. */
function* elements(xml: string, name: string): Generator<Element> {
  const tag = tagPatterns.get(name) ?? new RegExp(`<((?:\\w{1,9}:)?${name})(\\s[^<>]*|/)?>`, "g");
  tagPatterns.set(name, tag);
  for (let at = 0; ; ) {
    tag.lastIndex = at;
    const match = tag.exec(xml);
    if (!match) return;
    const [, fullName, attributes = ""] = match;
    const start = tag.lastIndex;
    at = attributes.endsWith("/") ? start : xml.indexOf(`</${fullName}>`, start);
    if (at < 0) return;
    yield { attributes, content: xml.slice(start, at) };
  }
}

const attributePatterns = new Map<string, RegExp>();

function attribute({ attributes }: Element, name: string): string | undefined {
  const pattern = attributePatterns.get(name) ?? new RegExp(`\\s${name}=["']([^"']*)`);
  attributePatterns.set(name, pattern);
  return pattern.exec(attributes)?.[1];
}

function decodeEntities(text: string): string {
  return text.replace(/&(#x[\da-f]{1,5}|#\d{1,6}|[a-z]{2,4});/gi, (entity, name: string) =>
    name.startsWith("#") ? String.fromCodePoint(Number(`0${name.slice(1)}`)) : (ENTITIES[name] ?? entity),
  );
}
