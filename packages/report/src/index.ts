// Figures, the view and the served pages have entries of their own, so that each command loads only its libraries.
export type * from "./charts/data.ts";
export type * from "./report/data.ts";
export { renderReport, renderServedReport } from "./report/report.ts";
export type { TuningFacts } from "./report/tuning.ts";
