import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { InputError } from "@ihtc/files";
import { solverBuild } from "@ihtc/solver";
import { commandFault } from "../plan/check-command.ts";
import { fillPlaceholders } from "../plan/placeholders.ts";
import { SOLVER_ENTRY } from "../process-entries.ts";
import type { Job } from "../protocol/messages.ts";
import type { Inputs } from "./downloads.ts";
import { inspectProgram } from "./inspect-program.ts";
import { failure, type RunReport, reportOn, withEvidence } from "./report.ts";
import { type RunFiles, runFiles } from "./run-files.ts";
import { type Observation, supervise } from "./supervise.ts";

export type Execute = (job: Job, inputs: Inputs, signal: AbortSignal) => Promise<RunReport>;

type Run = (command: readonly string[], workingFolder: string) => Promise<Observation>;

const ROOM_BYTES = 2 ** 16;

/** Does one run in a scratch folder. It rejects only if this worker cannot go on. */
export const execute: Execute = async (job, inputs, signal) => {
  const temporaryFolder = resolve(tmpdir());
  let scratchFolder: string | undefined;
  try {
    scratchFolder = await mkdtemp(join(temporaryFolder, "ihtc-run-"));
    const files = runFiles(scratchFolder);
    await writeInputs(job, inputs, files);
    const run: Run = (command, workingFolder) => {
      signal.throwIfAborted();
      return supervise(
        { command, workingFolder, deadline: job.deadline, scratchFolder: files.folder },
        signal,
      );
    };
    const report = await (job.command
      ? runCommand(job, job.command, files, run)
      : runSolver(job, files, run));
    // A solver that had no room for its output is not to blame, and must not use up its retries.
    await writeFile(join(scratchFolder, "probe"), Buffer.alloc(ROOM_BYTES)).catch((error) => {
      if (error.code === "ENOSPC" || error.code === "EDQUOT") throw error;
    });
    return report;
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `Cannot do runs in the temporary folder ${temporaryFolder}: ${(error as Error).message}. ` +
        "Make room there or set TMPDIR, then run the same command again to resume",
    );
  } finally {
    if (scratchFolder)
      await rm(scratchFolder, { recursive: true, force: true, maxRetries: 2 }).catch(() => {});
  }
};

/** Each run has its own copy of the shipped files, so that it cannot change them for another. */
async function writeInputs(job: Job, inputs: Inputs, files: RunFiles): Promise<void> {
  const bytesOf = (...hashes: string[]): Buffer[] => hashes.map((hash) => inputs.get(hash) as Buffer);
  await writeFile(files.instance, bytesOf(job.instance));
  for (const { path, executable, pieces } of job.files) {
    const target = join(files.shipped, path);
    await mkdir(dirname(target), { recursive: true });
    await writeFile(target, bytesOf(...pieces), { mode: executable ? 0o755 : 0o644 });
  }
}

/** The solver is loaded from the disk for each run, so it need not be the build that this worker began with. */
async function runSolver(job: Job, files: RunFiles, run: Run): Promise<RunReport> {
  await writeFile(files.job, JSON.stringify(job));
  const observation = await run([process.execPath, SOLVER_ENTRY, files.folder, solverBuild], files.folder);
  const build = (await readFile(files.build, "utf8").catch(() => "")) || undefined;
  if (build && build !== solverBuild) {
    throw new InputError(
      `ihtc was rebuilt during the sweep: its solver was build ${solverBuild}, and is now ${build}. ` +
        "No run of the new build was stored. Go back to the old build to resume, or give the sweep another name",
    );
  }
  const report =
    !build && observation.end.kind === "exited"
      ? failure(job, "unfit", `${SOLVER_ENTRY} does not run. Is ihtc being rebuilt?\n${observation.log}`)
      : await reportOn(job, files, observation);
  return withEvidence(report, observation, build);
}

async function runCommand(
  job: Job,
  template: readonly string[],
  files: RunFiles,
  run: Run,
): Promise<RunReport> {
  const { seed, timeLimit, moves, threads } = job;
  const builtIn = { instance: files.instance, output: files.solution, seed, timeLimit, moves, threads };
  const command = fillPlaceholders(template, { ...job.params, ...builtIn });
  const folder = job.files.length > 0 ? files.shipped : process.cwd();

  const before = inspectProgram(job, command, folder);
  const fault = commandFault(command, folder) ?? before.fault;
  if (fault) return failure(job, "unfit", fault);
  const observation = await run(command, folder);
  const after = inspectProgram(job, command, folder);
  // If a file has changed in the meantime, nobody knows which version ran.
  const report = after.fault ? failure(job, "unfit", after.fault) : await reportOn(job, files, observation);
  return withEvidence(report, observation, before.build);
}
