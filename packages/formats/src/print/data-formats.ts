import { stringify } from "csv-stringify/sync";
import type { Cell, StreamedTable } from "./table.ts";

type Row = readonly Cell[];

/** Roughly the text of one chunk. */
const BATCH_CHARACTERS = 32_000;

function* batches(rows: Iterable<Row>): Generator<Row[]> {
  let batch: Row[] = [];
  let size = 0;
  for (const row of rows) {
    batch.push(row);
    for (const cell of row) size += 8 + (typeof cell === "string" ? cell.length : 0);
    if (size < BATCH_CHARACTERS) continue;
    yield batch;
    [batch, size] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

/** The header waits for the first rows, so that a query that fails at once prints nothing. */
export function* csvChunks({ columns, rows }: StreamedTable): Generator<string> {
  let header = asCsv([columns]);
  for (const batch of batches(rows)) {
    yield header + asCsv(batch);
    header = "";
  }
  if (header) yield header;
}

function asCsv(rows: Row[]): string {
  return stringify(rows, {
    cast: { string: escapeFormula, boolean: String },
    // Spreadsheets in some countries split at semicolons and tabs too.
    quoted_match: /[;\t\r]/,
  });
}

/** A leading apostrophe keeps a spreadsheet from running the text. A lone dash is no formula. */
function escapeFormula(text: string): string {
  return text !== "-" && /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;
}

export function* jsonChunks({ columns, rows }: StreamedTable): Generator<string> {
  let isFirst = true;
  for (const batch of batches(rows)) {
    const list = JSON.stringify(tableObjects({ columns, rows: batch }), null, 2);
    yield (isFirst ? "[" : ",") + list.slice("[".length, -"\n]".length);
    isFirst = false;
  }
  yield isFirst ? "[]\n" : "\n]\n";
}

/** What the table's JSON holds: an object for each row. */
export function tableObjects({ columns, rows }: StreamedTable): Record<string, Cell>[] {
  const keys = distinctKeys(columns);
  return Array.from(rows, (row) => Object.fromEntries(row.map((cell, at) => [keys[at], cell])));
}

/** SQL allows two columns of one name; the second becomes `name:2`. */
function distinctKeys(columns: readonly string[]): string[] {
  const keys = new Set<string>();
  for (const name of columns) {
    let key = name;
    for (let copy = 2; keys.has(key); copy++) key = `${name}:${copy}`;
    keys.add(key);
  }
  return [...keys];
}
