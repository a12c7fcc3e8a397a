// Instances and solutions on disk, and the hashes that identify them. This entry needs Node.

import type { ReadOptions } from "@ihtc/basics";
import { readFileBytes, writeFileAtomic } from "@ihtc/disk";
import type { Instance } from "./instance.ts";
import type { OldSchedule } from "./old-schedule.ts";
import { parseInstance } from "./reading/read-instance.ts";
import { type OldScheduleOptions, parseOldSchedule } from "./reading/read-old-schedule.ts";
import { parseSolution } from "./reading/read-solution.ts";
import type { Solution } from "./solution.ts";
import { formatSolution } from "./writing/format-solution.ts";

export {
  contentHash,
  type InstanceIdentity,
  identifyInstance,
  noteOnNewRecord,
  warnOfIdentities,
  warnOfIgnoredKeys,
} from "./identity.ts";

export function readInstance(path: string, options: ReadOptions = {}): Instance {
  return parseInstance(readFileBytes(path), path, options);
}

export function readSolution(path: string, instance: Instance, options: ReadOptions = {}): Solution {
  return parseSolution(readFileBytes(path), path, instance, options);
}

export function readOldSchedule(
  path: string,
  instance: Instance,
  options: OldScheduleOptions = {},
): OldSchedule {
  return parseOldSchedule(readFileBytes(path), path, instance, options);
}

/** Writes the solution in the strict official format, atomically. Makes missing folders. */
export function writeSolution(path: string, instance: Instance, solution: Solution): void {
  writeFileAtomic(path, formatSolution(instance, solution));
}
