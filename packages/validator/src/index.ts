export type { SoftConstraintName } from "@ihtc/model";
export { checkReferences } from "./check-references.ts";
export {
  type ConstraintName,
  type Finding,
  hardConstraints,
  isViolation,
  softConstraints,
} from "./constraints.ts";
export { describeDiff, describeNurseChanges, groupHandovers, summarizeDiff } from "./diff/describe-diff.ts";
export { type ChangeCounts, type Diff, diff, diffsFrom } from "./diff/diff.ts";
export { type NurseChange, nurseChanges } from "./diff/nurse-changes.ts";
export { type PatientChange, patientChanges } from "./diff/patient-changes.ts";
export { describeExplanation } from "./explain/describe-explanation.ts";
export { explain } from "./explain/explain.ts";
export type { Explanation } from "./explain/explanation.ts";
export { findObstacles } from "./explain/infeasibility.ts";
export { obstaclesOf } from "./explain/obstacles.ts";
export { type Places, placesFor } from "./explain/places.ts";
export { theaterMinutesLeft, type Vacancy, vacanciesIn } from "./explain/vacancy.ts";
export { arrange, type Schedule, type Stay } from "./schedule.ts";
export { formatSummary } from "./summary.ts";
export { type Validation, validate } from "./validate.ts";
export { describeDays } from "./wording.ts";
