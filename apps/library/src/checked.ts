// The packages' functions, each behind a check of its arguments. The packages themselves trust their types.

import type { ReadOptions } from "@ihtc/basics";
import { type BoundOptions, lowerBound } from "@ihtc/bound";
import type { GenerateOptions, Instance, OldScheduleOptions, Solution } from "@ihtc/model";
import * as model from "@ihtc/model";
import * as files from "@ihtc/model/files";
import type { ReplanOptions, SolveOptions } from "@ihtc/solver";
import * as solver from "@ihtc/solver";
import * as validator from "@ihtc/validator";
import { checked, checkedAsync, type OptionKinds, optionsOf } from "./check-arguments.ts";

const [path, content, label] = ["a path", "text or bytes", "text or nothing"] as const;
const [instance, solution, old] = ["an instance", "a solution", "a solution"] as const;
const onWarning = "a function";
const options = optionsOf<ReadOptions>({ onWarning }, { mayBePosition: true });

/** Reads and checks an instance. */
export const readInstance: typeof files.readInstance = checked("readInstance", files.readInstance, {
  path,
  options,
});

/** As `readInstance`, for content that is already at hand. `label` names it in messages. */
export const parseInstance: typeof model.parseInstance = checked(
  "parseInstance",
  (text, name, ...rest) => model.parseInstance(text, name ?? "the instance", ...rest),
  { content, label, options },
);

/** Reads a solution of the instance, feasible or not. */
export const readSolution: typeof files.readSolution = checked("readSolution", files.readSolution, {
  path,
  instance,
  options,
});

/** As `readSolution`, for content that is already at hand. `label` names it in messages. */
export const parseSolution: typeof model.parseSolution = checked(
  "parseSolution",
  (text, name, ...rest) => model.parseSolution(text, name ?? "the solution", ...rest),
  { content, label, instance, options },
);

/** Reads a schedule from before the instance changed, for `replan` and `diff`. It may name what is gone. */
export const readOldSchedule: typeof files.readOldSchedule = checked(
  "readOldSchedule",
  files.readOldSchedule,
  {
    path,
    instance,
    options: optionsOf<OldScheduleOptions>({ onWarning, daysPassed: "a number" }, { mayBePosition: true }),
  },
);

/** The instance in the strict official format. */
export const formatInstance: typeof model.formatInstance = checked("formatInstance", model.formatInstance, {
  instance,
});

/** The solution in the strict official format. The same schedule always gives the same text. */
export const formatSolution: typeof model.formatSolution = checked(
  "formatSolution",
  (ward, schedule) => model.formatSolution(ward, writable(ward, schedule)),
  { instance, solution },
);

/** Writes the solution in the strict official format, atomically. Makes missing folders. */
export const writeSolution: typeof files.writeSolution = checked(
  "writeSolution",
  (file, ward, schedule) => files.writeSolution(file, ward, writable(ward, schedule)),
  { path: "text", instance, solution },
);

/** Makes a feasible instance. The same options always give the same one. */
export const generateInstance: typeof model.generateInstance = checked(
  "generateInstance",
  (shape) => model.generateInstance({ ...shape }),
  {
    options: optionsOf<GenerateOptions>({
      patients: "a number",
      days: "a number",
      seed: "a number",
      shifts: "a number",
      rooms: "a number",
      bedsPerRoom: "a number",
      occupants: "a number",
      skillLevels: "a number",
      ageGroups: "a number",
    }),
  },
);

/** Scores a solution from scratch, as the official validator does. */
export const validate: typeof validator.validate = checked("validate", validator.validate, {
  instance,
  solution,
});

/** What changed from an old schedule to a new one. */
export const diff: typeof validator.diff = checked("diff", validator.diff, { instance, old, solution });

/** Says, day by day, what keeps a patient out or what admitting them would cost. */
export const explain: typeof validator.explain = checked("explain", validator.explain, {
  instance,
  solution,
  patientId: "text",
});

const TIMING = { timeLimit: "a number", startedAt: "a number", signal: "an AbortSignal" } as const;
const SEARCH = {
  ...TIMING,
  moves: "a number",
  threads: "a number",
  seed: "a number",
  onProgress: "a function",
  onCheckpoint: "a function",
} as const satisfies Partial<OptionKinds<SolveOptions>>;

/** Searches for a cheap feasible schedule, on worker threads. */
export const solve: typeof solver.solve = checkedAsync("solve", solver.solve, {
  instance,
  options: optionsOf<SolveOptions>({
    ...SEARCH,
    params: "an object",
    start: solution,
    replay: "an object",
    onWarning,
  }),
});

/** Repairs an old schedule for the ward as it is today, with few changes. Its progress counts the changes in the cost. */
export const replan: typeof solver.replan = checkedAsync("replan", solver.replan, {
  instance,
  old,
  options: optionsOf<ReplanOptions>({
    ...SEARCH,
    fromDay: "a number",
    pins: "a list of texts",
    changeCost: "a number",
  }),
});

/** A proven lower bound on the cost. */
export const bound: typeof lowerBound = checkedAsync("bound", lowerBound, {
  instance,
  options: optionsOf<BoundOptions>({ ...TIMING, solution, onWarning }),
});

/** Patients beyond the end of a short list are written as not admitted. */
function writable(ward: Instance, schedule: Solution): Solution {
  const length = Math.max(ward.patients.length, schedule.admissions.length);
  validator.checkReferences(ward, {
    ...schedule,
    admissions: Array.from({ length }, (_, at) => schedule.admissions[at]),
  });
  return schedule;
}
