// This entry runs in a browser too. What needs Node is in files.ts and sets.ts.

export { generateInstance, generateWithSolution } from "./generator/generate.ts";
/** @public */
export type { GenerateOptions } from "./generator/shape.ts";
export type * from "./instance.ts";
export { instanceLimits } from "./limits.ts";
export { fittingPart, isInHorizon, type OldAdmission, type OldSchedule } from "./old-schedule.ts";
export { holdsSolution, parseInstance } from "./reading/read-instance.ts";
export { type OldScheduleOptions, parseOldSchedule } from "./reading/read-old-schedule.ts";
export { parseSolution } from "./reading/read-solution.ts";
export { findRecord, publishedRecords } from "./records.ts";
export {
  SOFT_CONSTRAINTS,
  type SoftConstraintName,
  softConstraintsOf,
  type Weights,
} from "./soft-constraints.ts";
export type * from "./solution.ts";
export { listText } from "./workbook/cell-text.ts";
export { instanceSheets } from "./workbook/instance-sheets.ts";
export { formatInstance } from "./writing/format-instance.ts";
export { formatSolution } from "./writing/format-solution.ts";
