export { scheduleSheets } from "./sheets.ts";
export { renderView } from "./view.ts";
