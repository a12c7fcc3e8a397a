export { formatSentence, formatTable } from "./format-table.ts";
export { type Cell, type Table, type TableFormat, tableFormats } from "./table.ts";
