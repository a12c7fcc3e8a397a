export { generateInstance, generateWithSolution } from "./generator/generate.ts";
/** @public */
export type { GenerateOptions } from "./generator/shape.ts";
export { contentHash, identifyInstance } from "./identity.ts";
export type * from "./instance.ts";
export { fittingPart, type OldAdmission, type OldSchedule } from "./old-schedule.ts";
export type { InstanceFile } from "./reading/instance-files.ts";
export { parseInstance, readInstance } from "./reading/read-instance.ts";
export { parseOldSchedule, readOldSchedule } from "./reading/read-old-schedule.ts";
export { parseSolution, readSolution } from "./reading/read-solution.ts";
export { findRecord, publishedRecords } from "./records.ts";
export type * from "./solution.ts";
export { formatInstance } from "./writing/format-instance.ts";
export { formatSolution, writeSolution } from "./writing/format-solution.ts";
