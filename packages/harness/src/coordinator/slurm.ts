import { execFile } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@ihtc/files";
import { formatKeyFile, type WorkerKey } from "../protocol/keys.ts";

export interface SlurmOptions {
  readonly workers: number;
  /** Passed to sbatch after our own options, so they win. */
  readonly sbatchOptions: readonly string[];
  /** How a compute node starts `ihtc worker`, without its arguments. */
  readonly workerCommand: readonly string[];
}

export interface SlurmOrder extends SlurmOptions {
  readonly endpoint: string;
  readonly key: WorkerKey;
  readonly threads: number;
  readonly allowCommands: boolean;
  /** Where the workers run. */
  readonly folder: string;
  readonly logFolder: string;
}

/** A job whose coordinator has been killed gives its allocation back after this many seconds. */
const PATIENCE_SECONDS = 600;
const COMMAND_TIMEOUT_MS = 120_000;

/** Submits the workers as a job array, and returns its id. */
export async function submitWorkers(order: SlurmOrder): Promise<string> {
  mkdirSync(order.logFolder, { recursive: true });
  const options = [
    "--parsable",
    "--job-name=ihtc",
    `--array=1-${order.workers}`,
    `--cpus-per-task=${order.threads}`,
    `--chdir=${order.folder}`,
    `--output=${join(order.logFolder.replaceAll("%", "%%"), "%A_%a.log")}`,
    ...order.sbatchOptions,
  ];
  const answer = await slurm("sbatch", options, batchScript(order));
  const jobId = /^(\d+)(;.*)?$/m.exec(answer)?.[1];
  if (!jobId) throw new InputError(`sbatch gave no job id. It said: ${answer.trim() || "nothing"}`);
  return jobId;
}

/** Whether any task of the array is waiting or running. If Slurm does not answer, the job is presumed alive. */
export async function isJobAlive(jobId: string): Promise<boolean> {
  try {
    return (await slurm("squeue", ["--noheader", "--format=%i", `--jobs=${jobId}`])).trim() !== "";
  } catch (error) {
    return !/Invalid job id/i.test((error as Error).message);
  }
}

export async function cancelJob(jobId: string): Promise<void> {
  await slurm("scancel", ["--quiet", jobId]);
}

/**
 * The key travels inside the script, which sbatch reads from a pipe and Slurm shows only to its owner.
 * It never appears in a command line or an environment, where other users might see it.
 */
function batchScript({ workerCommand, endpoint, key, threads, allowCommands }: SlurmOrder): string {
  const worker = [...workerCommand, endpoint, `--patience=${PATIENCE_SECONDS}`];
  if (allowCommands) worker.push("--allow-commands");
  const slots = `--slots="\${SLURM_CPUS_PER_TASK:-${threads}}"`;
  return `#!/bin/sh\nexec ${worker.map(quote).join(" ")} ${slots} --key=/dev/stdin <<'KEY'\n${formatKeyFile(key)}KEY\n`;
}

function quote(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}

function slurm(program: string, args: readonly string[], input = ""): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = execFile(program, args, { timeout: COMMAND_TIMEOUT_MS }, (error, stdout, stderr) => {
      if (!error) resolve(stdout);
      else if (error.code === "ENOENT")
        reject(new InputError(`--slurm needs ${program}, which is not on the PATH`));
      else reject(new InputError(`${program} failed: ${stderr.trim() || error.message}`));
    });
    // A program that exits without reading its input has its say above.
    child.stdin?.on("error", () => {}).end(input);
  });
}
