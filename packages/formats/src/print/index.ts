export { tableObjects } from "./data-formats.ts";
export { formatSentence, formatTable, tableChunks } from "./format-table.ts";
export { showDecimals } from "./layout.ts";
export {
  type Cell,
  isForPrograms,
  type StreamedTable,
  type Table,
  type TableFormat,
  type TableStyle,
  tableFormats,
} from "./table.ts";
