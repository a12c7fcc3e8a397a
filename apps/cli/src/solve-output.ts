// What `solve` and `replan` both do about the file that they write.

import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { assertWritable } from "@ihtc/disk";
import type { Instance, Solution } from "@ihtc/model";
import { writeSolution } from "@ihtc/model/files";
import { UsageError } from "./exit.ts";
import { formatOfFile } from "./output-file.ts";

/** Before the search, so that its result is never lost and never destroys a file of `others`, which are named by what they are. */
export function checkResultPath(
  what: string,
  path: string,
  others: Readonly<Record<string, string | undefined>>,
): void {
  for (const [name, other] of Object.entries(others)) {
    if (other !== undefined && withoutLinks(path) === withoutLinks(other))
      throw new UsageError(`${path}: ${what} would overwrite ${name}; name another file`);
  }
  formatOfFile(path, ["json"]);
  assertWritable(path);
}

function withoutLinks(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}

/** Fits the search's `onCheckpoint`. */
export function checkpointTo(
  path: string,
  instance: Instance,
  warn: (message: string) => void,
): (solution: Solution) => void {
  return (solution) => {
    try {
      writeSolution(path, instance, solution);
    } catch (error) {
      warn(`the search goes on, but could not save: ${(error as Error).message}`);
    }
  };
}

/** The last line of a search's summary. */
export function describeEffort(
  { seconds, moves, interrupted }: { seconds: number; moves: number; interrupted: boolean },
  path: string,
): string {
  const effort = `${seconds.toFixed(1)} s, ${(moves / 1e6).toFixed(1)} million moves`;
  return `${interrupted ? "Interrupted after " : ""}${effort}. Wrote ${path}`;
}
