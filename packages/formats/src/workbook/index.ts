// Xlsx alone. The entry `spreadsheets` adds tables in plain text, with their library.

export { isZip } from "../zip/read-zip.ts";
export type { Worksheet } from "./format-workbook.ts";
export { parseWorkbook } from "./parse-workbook.ts";
export { cellAddress, cleanCell, type Sheet, type TableRow } from "./sheet.ts";
