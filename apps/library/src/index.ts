// The public API of the npm package: whatever is listed here is promised to keep working.

export type { ReadOptions } from "@ihtc/basics";
export { InputError } from "@ihtc/basics";
export type { BoundOptions, BoundResult } from "@ihtc/bound";
export type {
  Admission,
  GenerateOptions,
  Instance,
  Nurse,
  NurseAssignment,
  Occupant,
  OldSchedule,
  Patient,
  Person,
  Room,
  RosterEntry,
  Solution,
  Surgeon,
  Theater,
  Weights,
} from "@ihtc/model";
export type {
  Progress,
  ReplanOptions,
  ReplanResult,
  ReplayRecord,
  SolveOptions,
  SolveResult,
} from "@ihtc/solver";
export type { ConstraintName, Diff, Explanation, Finding, Validation } from "@ihtc/validator";
export {
  bound,
  diff,
  explain,
  formatInstance,
  formatSolution,
  generateInstance,
  parseInstance,
  parseSolution,
  readInstance,
  readOldSchedule,
  readSolution,
  replan,
  solve,
  validate,
  writeSolution,
} from "./checked.ts";
