// The pages of `ihtc serve`, but for the report in them. This entry loads no chart library.
export { renderDashboard, renderProblem, renderProblemPage } from "./page.ts";
export { renderProgress } from "./progress.ts";
export { renderRunList, renderRunLogs } from "./runs.ts";
