export { formatWorkbook, type Worksheet } from "./format-workbook.ts";
export { parseSheets } from "./parse-sheets.ts";
export type { Sheet, TableRow } from "./sheet.ts";
