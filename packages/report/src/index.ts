// Figures and the shared parts of pages have entries of their own, so that each command loads only its libraries.
export type * from "./charts/data.ts";
export type * from "./report/data.ts";
export { renderReport, renderServedReport } from "./report/report.ts";
