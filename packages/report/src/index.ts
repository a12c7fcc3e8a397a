// The view has an entry of its own, "@ihtc/report/view", which loads no chart library.
export type * from "./report/data.ts";
export { renderReport } from "./report/report.ts";
