// What `solve` and `replan` both do about the file that they write.

import { assertWritable } from "@ihtc/disk";
import type { Instance, Solution } from "@ihtc/model";
import { writeSolution } from "@ihtc/model/files";
import { formatOfFile, refuseToOverwrite } from "./output-file.ts";

/** Before the search, so that its result is never lost and never destroys a file of `others`, which are named by what they are. */
export function checkResultPath(
  what: string,
  path: string,
  others: Readonly<Record<string, string | undefined>>,
): void {
  refuseToOverwrite(path, what, others);
  formatOfFile(path, ["json"]);
  assertWritable(path);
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
