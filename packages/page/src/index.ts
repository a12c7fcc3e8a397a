export { type DataColumn, dataTable, numeric } from "./data-table.ts";
export { showNumber, showSigned } from "./format.ts";
export { type Content, classNames, Html, html, jsonScript } from "./html.ts";
export { caption, contents, legend, PALETTE, renderPage, type Section, section, swatch } from "./page.ts";
