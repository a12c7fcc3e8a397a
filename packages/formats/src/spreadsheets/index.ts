export { formatWorkbook, type Worksheet } from "../workbook/format-workbook.ts";
export type { Sheet, TableRow } from "../workbook/sheet.ts";
export { parseSheets } from "./parse-sheets.ts";
