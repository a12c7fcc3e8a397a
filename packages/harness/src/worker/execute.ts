import { mkdir, mkdtemp, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@ihtc/basics";
import { SOLVER_ENTRY } from "../process-entries.ts";
import type { Job } from "../protocol/messages.ts";
import type { Inputs } from "./downloads.ts";
import type { RunReport } from "./report.ts";
import { type RunFiles, runFiles } from "./run-files.ts";
import { runSolver } from "./run-solver.ts";

/** With `processors`, the run is pinned to these. */
export type Execute = (
  job: Job,
  inputs: Inputs,
  signal: AbortSignal,
  processors?: readonly number[],
) => Promise<RunReport>;

const PROBE_BYTES = 2 ** 16;
/** The longest wait for ihtc's own files, which are gone for a while when it is rebuilt. */
const REBUILD_SECONDS = 60;

/** Does one run, and does it again if a rebuild of ihtc spoils it. Rejects only if this worker cannot go on. */
export const execute: Execute = async (job, inputs, signal, processors) => {
  for (let waited = 0; waited < REBUILD_SECONDS; waited++) {
    const before = await installedAt();
    if (before !== undefined) {
      const report = await executeOnce(job, inputs, signal, processors);
      if (report.message.type === "result" || (await installedAt()) === before) return report;
    }
    await sleep(1000, undefined, { signal });
  }
  throw new InputError(`${dirname(SOLVER_ENTRY)} is gone or keeps changing. Build or install ihtc again`);
};

async function installedAt(): Promise<number | undefined> {
  return (await stat(dirname(SOLVER_ENTRY)).catch(() => undefined))?.mtimeMs;
}

const executeOnce: Execute = async (job, inputs, signal, processors) => {
  const temporaryFolder = resolve(tmpdir());
  let scratchFolder: string | undefined;
  try {
    scratchFolder = await mkdtemp(join(temporaryFolder, "ihtc-run-"));
    const files = runFiles(scratchFolder);
    await writeInputs(job, inputs, files);
    const report = await runSolver(job, files, signal, { processors });
    // A full disk is not the fault of the solver, and must not use up its retries.
    await writeFile(join(scratchFolder, "probe"), Buffer.alloc(PROBE_BYTES)).catch((error) => {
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
export async function writeInputs(job: Job, inputs: Inputs, files: RunFiles): Promise<void> {
  const bytesOf = (...hashes: string[]): Buffer[] => hashes.map((hash) => inputs.get(hash) as Buffer);
  await writeFile(files.instance, bytesOf(job.instance));
  for (const { path, executable, pieces } of job.files) {
    const target = join(files.shipped, path);
    await mkdir(dirname(target), { recursive: true });
    await writeFile(target, bytesOf(...pieces), { mode: executable ? 0o755 : 0o644 });
  }
}
