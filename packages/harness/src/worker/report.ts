import { existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { type Envelope, jsonOrUndefined, MAX_FRAME_BYTES, MAX_UNPACKED_BYTES } from "../protocol/framing.ts";
import { MAX_ERROR_LENGTH } from "../protocol/limits.ts";
import { type FailureMessage, type Job, type ResultMessage, searchSchema } from "../protocol/messages.ts";
import type { RunFiles } from "./run-files.ts";
import type { Observation, SolverEnd } from "./supervise.ts";

/** What a worker tells the coordinator when a run has ended. */
export type RunReport = Envelope<ResultMessage | FailureMessage>;

/** The status of `timeout`, and of wrappers like it, when it has had to stop its command. */
const TIMED_OUT = 124;

/** Why a run gave no solution. */
class RunFault extends Error {
  constructor(
    readonly ending: FailureMessage["ending"],
    message: string,
  ) {
    super(message);
  }
}

export function failure({ lease }: Job, ending: FailureMessage["ending"], error: string): RunReport {
  return { message: { type: "failure", lease, ending, error: error.slice(0, 2 * MAX_ERROR_LENGTH) } };
}

/** Reads what a solver has left in its scratch folder. */
export async function reportOn(job: Job, files: RunFiles, observation: Observation): Promise<RunReport> {
  const { end, seconds, claims, log } = observation;
  const errorOutput = log?.toString().slice(-MAX_ERROR_LENGTH) ?? "";
  const stoppedBy = whatStopped(job, end);
  try {
    const exitStatus = stoppedBy ? 0 : exitStatusOf(job, end, files);
    const cutShort = stoppedBy !== undefined;
    const result = { type: "result", lease: job.lease, seconds, exitStatus, cutShort, errorOutput } as const;
    const solution = await pack(files.solution, "solution");
    if (job.command) return { message: { ...result, search: null, claims }, files: [solution] };

    const search = searchSchema.safeParse(jsonOrUndefined(await read(files.search, "search report")));
    if (!search.success) throw new RunFault("invalid", "The solver's search report has the wrong shape");
    return {
      message: { ...result, search: search.data },
      files: [solution, await pack(files.replay, "replay record")],
    };
  } catch (error) {
    if (!(error instanceof RunFault)) throw error;
    const cause = stoppedBy ? `The solver was stopped ${stoppedBy}. ${error.message}` : error.message;
    return failure(job, stoppedBy ? "timeout" : error.ending, `${cause}\n${errorOutput}`.trim());
  }
}

/** Adds what the solver was, used and printed, which is kept however the run has ended. */
export async function withEvidence(
  report: RunReport,
  { usage, log }: Observation,
  build: string | undefined,
): Promise<RunReport> {
  const packedLog = log && (await promisify(gzip)(log)).toString("base64");
  return { ...report, message: { ...report.message, build, usage, log: packedLog } };
}

function whatStopped(job: Job, end: SolverEnd): string | undefined {
  if (end.kind === "overran") return `at its deadline of ${job.deadline} s`;
  if (end.kind === "exited" && end.status === TIMED_OUT) return `by its wrapper (exit status ${TIMED_OUT})`;
  return undefined;
}

/** Status 1 with a solution may mean "infeasible", as it does for `ihtc solve`. The coordinator finds out. */
function exitStatusOf(job: Job, end: SolverEnd, files: RunFiles): 0 | 1 {
  switch (end.kind) {
    case "exited":
      if (end.status === 0) return 0;
      if (end.status === 1 && job.command && existsSync(files.solution)) return 1;
      throw new RunFault("crashed", `The solver exited with status ${end.status}`);
    case "signalled":
      // SIGTERM is how Slurm pre-empts and how a machine shuts down. Neither is the solver's fault.
      throw new RunFault(
        end.signal === "SIGTERM" ? "lost" : "crashed",
        `The solver was killed by ${end.signal}`,
      );
    case "outOfMemory":
      throw new RunFault(
        "memory",
        `The solver was killed, since it used more than its ${job.memoryMb} MB of memory`,
      );
    case "unstartable":
      throw new RunFault("unfit", `The solver could not be started: ${end.reason}`);
    default:
      throw new RunFault("lost", "The process that supervised the solver was killed");
  }
}

async function read(path: string, what: string): Promise<Buffer> {
  const found = await stat(path).catch(() => undefined);
  if (!found?.isFile()) throw new RunFault("invalid", `The solver wrote no ${what}`);
  if (found.size > MAX_UNPACKED_BYTES)
    throw new RunFault("invalid", `The ${what} is too large: ${found.size} bytes`);
  return readFile(path).catch((error) => {
    throw new RunFault("invalid", `The ${what} cannot be read: ${error.message}`);
  });
}

async function pack(path: string, what: string): Promise<Buffer> {
  const packed = await promisify(gzip)(await read(path, what));
  if (packed.length > MAX_FRAME_BYTES) throw new RunFault("invalid", `The ${what} is too large to send`);
  return packed;
}
