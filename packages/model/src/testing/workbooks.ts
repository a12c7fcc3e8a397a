import { formatWorkbook } from "@ihtc/formats/spreadsheets";

/** The workbook of the sheets, with cells changed as in `{ "Rooms!B3": 4 }`. `change` may alter any sheet first. */
export function edited(sheets, cells = {}, change = (sheet) => sheet) {
  const copies = structuredClone(sheets).flatMap(change);
  for (const [address, value] of Object.entries(cells)) {
    const [, name, letter, line] = /^(\w+)!([A-Z])(\d+)$/.exec(address);
    const sheet = copies.find((sheet) => sheet.name === name);
    const at = line - (sheet.help ? 3 : 2);
    if (at >= 0) sheet.rows[at] ??= [];
    (at < 0 ? sheet.columns : sheet.rows[at])[letter.charCodeAt(0) - 65] = value;
  }
  return formatWorkbook(copies);
}
