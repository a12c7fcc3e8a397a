export { checkReferences } from "./check-references.ts";
export { hardConstraints, isViolation, softConstraints } from "./constraints.ts";
export { describeDiff, describeNurseChanges, summarizeDiff } from "./diff/describe-diff.ts";
export { type ChangeCounts, type Diff, diff } from "./diff/diff.ts";
export type { NurseChange } from "./diff/nurse-changes.ts";
export type { PatientChange, Placement } from "./diff/patient-changes.ts";
export type { ConstraintName, Finding, HardConstraintName, SoftConstraintName } from "./finding.ts";
export { formatSummary } from "./summary.ts";
export { type Validation, validate } from "./validate.ts";
