// The functions that the packages call among themselves with no checks, as a program in plain JavaScript needs them.

import { checkArgument, checkOptions, type ReadOptions } from "@ihtc/basics";
import type { Instance, OldSchedule, OldScheduleOptions, Solution } from "@ihtc/model";
import * as model from "@ihtc/model";
import * as files from "@ihtc/model/files";
import type { Validation } from "@ihtc/validator";
import * as validator from "@ihtc/validator";

/** Reads and checks an instance. */
export function readInstance(path: string, options: ReadOptions = {}): Instance {
  checkPath("readInstance", path);
  checkReadOptions("readInstance", options);
  return files.readInstance(path, options);
}

/** As `readInstance`, for content that is already at hand. `label` names it in messages. */
export function parseInstance(
  content: Uint8Array | string,
  label: string,
  options: ReadOptions = {},
): Instance {
  checkContent("parseInstance", content, label ?? "");
  checkReadOptions("parseInstance", options);
  return model.parseInstance(content, label ?? "the instance", options);
}

/** Reads a solution of the instance, feasible or not. */
export function readSolution(path: string, instance: Instance, options: ReadOptions = {}): Solution {
  checkPath("readSolution", path);
  checkArgument("readSolution: instance", instance, "an instance");
  checkReadOptions("readSolution", options);
  return files.readSolution(path, instance, options);
}

/** As `readSolution`, for content that is already at hand. `label` names it in messages. */
export function parseSolution(
  content: Uint8Array | string,
  label: string,
  instance: Instance,
  options: ReadOptions = {},
): Solution {
  checkContent("parseSolution", content, label ?? "");
  checkArgument("parseSolution: instance", instance, "an instance");
  checkReadOptions("parseSolution", options);
  return model.parseSolution(content, label ?? "the solution", instance, options);
}

/** Reads a schedule from before the instance changed, for `replan` and `diff`. It may name what is gone. */
export function readOldSchedule(
  path: string,
  instance: Instance,
  options: OldScheduleOptions = {},
): OldSchedule {
  checkPath("readOldSchedule", path);
  checkArgument("readOldSchedule: instance", instance, "an instance");
  checkOptions("readOldSchedule", options, { onWarning: "a function", daysPassed: "a number" });
  return files.readOldSchedule(path, instance, options);
}

/** The instance in the strict official format. */
export function formatInstance(instance: Instance): string {
  checkArgument("formatInstance: instance", instance, "an instance");
  return model.formatInstance(instance);
}

/** The solution in the strict official format. The same schedule always gives the same text. */
export function formatSolution(instance: Instance, solution: Solution): string {
  checkWritable("formatSolution", instance, solution);
  return model.formatSolution(instance, solution);
}

/** Writes the solution in the strict official format, atomically. Makes missing folders. */
export function writeSolution(path: string, instance: Instance, solution: Solution): void {
  checkArgument("writeSolution: path", path, "text");
  checkWritable("writeSolution", instance, solution);
  files.writeSolution(path, instance, solution);
}

/** Scores a solution from scratch, as the official validator does. */
export function validate(instance: Instance, solution: Solution): Validation {
  checkPair("validate", instance, solution);
  return validator.validate(instance, solution);
}

function checkPair(caller: string, instance: Instance, solution: Solution): void {
  checkArgument(`${caller}: instance`, instance, "an instance");
  checkArgument(`${caller}: solution`, solution, "a solution");
}

function checkWritable(caller: string, instance: Instance, solution: Solution): void {
  checkPair(caller, instance, solution);
  // Patients beyond the end of a short list are written as not admitted.
  const length = Math.max(instance.patients.length, solution.admissions.length);
  const admissions = Array.from({ length }, (_, patient) => solution.admissions[patient]);
  validator.checkReferences(instance, { ...solution, admissions });
}

/** Node opens a URL or a Buffer as well as text. */
function checkPath(caller: string, path: unknown): void {
  if (!(path instanceof URL)) checkArgument(`${caller}: path`, path, "text or bytes");
}

function checkContent(caller: string, content: unknown, label: unknown): void {
  checkArgument(`${caller}: content`, content, "text or bytes");
  if (!(label instanceof URL)) checkArgument(`${caller}: label`, label, "text");
}

function checkReadOptions(caller: string, options: ReadOptions): void {
  // `paths.map(readInstance)` passes a position here.
  if (typeof options !== "number") checkOptions(caller, options, { onWarning: "a function" });
}
