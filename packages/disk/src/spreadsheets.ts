import type { ReadOptions } from "@ihtc/basics";
import { parseSheets, type Sheet } from "@ihtc/formats/spreadsheets";
import { readFileBytes } from "./read-file.ts";

/** Reads an xlsx file, or a table in plain text. */
export function readSheets(path: string, options: ReadOptions = {}): Sheet[] {
  return parseSheets(readFileBytes(path), path, options);
}
