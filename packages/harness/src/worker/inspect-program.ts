import { normalize } from "node:path";
import { scriptOf } from "../plan/check-command.ts";
import { hashAt, ON_PATH, programBuild, programPath } from "../plan/program.ts";
import type { Job } from "../protocol/messages.ts";

/** The hashes of the PATH's programs that have been seen here just as a sweep has them. */
const seenOnPath = new Set<string>();

/** Which version of a command is in `folder`, or else why it may not run. */
export function inspectProgram(
  job: Job,
  command: readonly string[],
  folder: string,
): { build?: string; fault?: string } {
  const expected = new Map(Object.entries(job.program ?? {}));
  const shipped = new Set(job.files.map(({ path }) => path));
  const script = scriptOf(command);
  // The program and its script count even if the coordinator's machine lacks them.
  const paths = [...expected.keys(), programPath(command[0]), ...(script ? [normalize(script)] : [])];
  const found: Record<string, string> = {};
  for (const path of paths) {
    const hash = shipped.has(path) ? expected.get(path) : hashAt(path, folder);
    if (hash) found[path] = hash;
    if (job.sameSolver || isAcceptable(path, hash, expected.get(path))) continue;
    const state = hash ? "is not the version that the sweep began with" : "is missing or empty";
    return {
      fault:
        `${path} ${state} (working in ${folder}). Put the sweep's version there, or list it under files. ` +
        "If it is the same solver, give the sweep --same-solver",
    };
  }
  return { build: programBuild(found) ?? undefined };
}

/** Each machine may have its own copy of a program on the PATH, but one that was the sweep's must stay so. */
function isAcceptable(path: string, hash: string | undefined, expected: string | undefined): boolean {
  if (expected === undefined) return true;
  if (!path.startsWith(ON_PATH)) return hash === expected;
  if (hash === expected) seenOnPath.add(hash);
  return hash === expected || !seenOnPath.has(expected);
}
