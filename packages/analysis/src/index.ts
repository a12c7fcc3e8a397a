export { type CompareOptions, type Comparison, compare } from "./compare/compare.ts";
export { configTable, friedmanSentence, pairTable } from "./compare/tables.ts";
export { exportRuns } from "./export-runs.ts";
export { loadExperiment } from "./load-experiment.ts";
export { query } from "./query/query.ts";
export { type RankOptions, rank } from "./rank.ts";
export { reportData } from "./report/report-data.ts";
export { type RunSelection, selectConfigs } from "./selection.ts";
export { describeBudget, describeParams } from "./wording.ts";
