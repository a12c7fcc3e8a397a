export { formatWorkbook, type Worksheet } from "./format-workbook.ts";
export { readSheets } from "./read-sheets.ts";
export type { Sheet, TableRow } from "./sheet.ts";
