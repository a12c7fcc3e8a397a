export { hardConstraints, softConstraints } from "./constraints.ts";
export type { ConstraintName, Finding, HardConstraintName, SoftConstraintName } from "./finding.ts";
export { formatSummary } from "./summary.ts";
export { type Validation, validate } from "./validate.ts";
