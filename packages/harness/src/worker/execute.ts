import { mkdtemp, readFile, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { InputError } from "@ihtc/files";
import { fillPlaceholders } from "../plan/placeholders.ts";
import { SOLVER_ENTRY } from "../process-entries.ts";
import { type Envelope, jsonOrUndefined, MAX_FRAME_BYTES, MAX_UNPACKED_BYTES } from "../protocol/framing.ts";
import {
  type FailureMessage,
  type Job,
  MAX_ERROR_LENGTH,
  type ResultMessage,
  searchSchema,
} from "../protocol/messages.ts";
import { runFiles } from "./run-files.ts";
import { type Outcome, supervise } from "./supervise.ts";

export type Report = Envelope<ResultMessage | FailureMessage>;
export type Execute = (job: Job, instance: Buffer, signal: AbortSignal) => Promise<Report>;

const ROOM_BYTES = 2 ** 16;

/** A fault of the run, as opposed to one of this machine. */
class RunFault extends Error {
  constructor(
    readonly ending: FailureMessage["ending"],
    message: string,
  ) {
    super(message);
  }
}

/** Does one run in a scratch folder. It rejects only if this machine is unfit for any run at all. */
export const execute: Execute = async (job, instance, signal) => {
  let folder: string | undefined;
  try {
    folder = await mkdtemp(join(tmpdir(), "ihtc-run-"));
    await writeFile(runFiles(folder).instance, instance);
    await writeFile(runFiles(folder).job, JSON.stringify(job));
    signal.throwIfAborted();
    const order = {
      command: commandOf(job, folder),
      deadline: job.deadline,
      folder,
      outputLength: MAX_ERROR_LENGTH,
    };
    const report = await reportOn(job, folder, await supervise(order, signal));
    // A solver that had no room for its output is not to blame, and must not use up its retries.
    await writeFile(join(folder, "probe"), Buffer.alloc(ROOM_BYTES)).catch((error) => {
      if (error.code === "ENOSPC" || error.code === "EDQUOT") throw error;
    });
    return report;
  } catch (error) {
    throw new InputError(
      `Cannot do runs in the temporary folder ${tmpdir()}: ${(error as Error).message}. ` +
        "Make room there or set TMPDIR, then run the same command again to resume",
    );
  } finally {
    if (folder) await rm(folder, { recursive: true, force: true, maxRetries: 2 }).catch(() => {});
  }
};

export function failure({ lease }: Job, ending: FailureMessage["ending"], error: string): Report {
  return { message: { type: "failure", lease, ending, error: error.slice(0, 2 * MAX_ERROR_LENGTH) } };
}

function commandOf(job: Job, folder: string): string[] {
  if (!job.command) return [process.execPath, SOLVER_ENTRY, folder];
  const { instance, solution: output } = runFiles(folder);
  const { seed, timeLimit, moves, threads } = job;
  return fillPlaceholders(job.command, { ...job.params, instance, output, seed, timeLimit, moves, threads });
}

async function reportOn(job: Job, folder: string, { end, seconds, output }: Outcome): Promise<Report> {
  const files = runFiles(folder);
  try {
    const exitStatus = await exitStatusOf(job, end, files.solution);
    const result = { type: "result", lease: job.lease, seconds, exitStatus, errorOutput: output } as const;
    const solution = await pack(files.solution, "solution");
    if (job.command) return { message: { ...result, search: null }, files: [solution] };

    const search = searchSchema.safeParse(jsonOrUndefined(await read(files.search, "search report")));
    if (!search.success) throw new RunFault("invalid", "The solver's search report has the wrong shape");
    return {
      message: { ...result, search: search.data },
      files: [solution, await pack(files.replay, "replay record")],
    };
  } catch (error) {
    if (!(error instanceof RunFault)) throw error;
    return failure(job, error.ending, `${error.message}\n${output}`.trim());
  }
}

/** Status 1 with a solution may mean "infeasible", as it does for `ihtc solve`. The coordinator finds out. */
async function exitStatusOf(job: Job, end: Outcome["end"], solutionFile: string): Promise<0 | 1> {
  switch (end.kind) {
    case "exited":
      if (end.status === 0) return 0;
      if (end.status === 1 && job.command && (await stat(solutionFile).catch(() => false))) return 1;
      throw new RunFault("crashed", `The solver exited with status ${end.status}`);
    case "signalled":
      // SIGTERM is how Slurm pre-empts and how a machine shuts down. Neither is the solver's fault.
      throw new RunFault(
        end.signal === "SIGTERM" ? "lost" : "crashed",
        `The solver was killed by ${end.signal}`,
      );
    case "unstartable":
      throw new RunFault("crashed", `The solver could not be started in ${process.cwd()}: ${end.reason}`);
    case "overran":
      throw new RunFault("timeout", `The solver was killed at its deadline of ${job.deadline} s`);
    case "unsupervised":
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
