import { execFile } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@ihtc/basics";
import { formatKeyFile, type WorkerKey } from "../protocol/keys.ts";

export interface SlurmOptions {
  readonly workers: number;
  /** Passed to sbatch after our own options, so they win. */
  readonly sbatchOptions: readonly string[];
  /** How a compute node starts `ihtc worker`, without its arguments. */
  readonly workerCommand: readonly string[];
}

interface SlurmOrder extends SlurmOptions {
  readonly endpoint: string;
  readonly key: WorkerKey;
  readonly threads: number;
  readonly allowCommands: boolean;
  /** Where the workers run. */
  readonly folder: string;
}

interface SlurmJob {
  readonly id: string;
  /** An id is unique only within its cluster, which squeue and scancel must then be told. */
  readonly clusterOptions: readonly string[];
  /** Where the workers' output goes, in words. */
  readonly logs: string;
}

/** A job whose coordinator has been killed gives its allocation back after this many seconds. */
const PATIENCE_SECONDS = 600;
const COMMAND_TIMEOUT_MS = 120_000;
/** A user's defaults that would hide our job from squeue and scancel, or keep sbatch from answering. */
const MISLEADING_VARIABLE = /^(SQUEUE_|SCANCEL_|SBATCH_WAIT$)/;

/** Submits the workers as a job array. */
export async function submitWorkers(order: SlurmOrder): Promise<SlurmJob> {
  // Slurm fails a job that cannot open its log, and this folder is one that the compute nodes must see anyway.
  const logFolder = join(order.folder, "slurm");
  const hasOwnLogs = order.sbatchOptions.some((option) => /^(-o|--output)/.test(option));
  if (!hasOwnLogs) makeLogFolder(logFolder);
  const options = [
    "--parsable",
    "--job-name=ihtc",
    `--array=1-${order.workers}`,
    `--cpus-per-task=${order.threads}`,
    `--chdir=${order.folder}`,
    `--output=${join(logFolder.replaceAll("%", "%%"), "%A_%a.log")}`,
    ...order.sbatchOptions,
  ];
  const answer = await slurm("sbatch", options, batchScript(order));
  const [, id, cluster] = /^(\d+)(?:;(.+))?$/m.exec(answer) ?? [];
  if (!id) throw new InputError(`sbatch gave no job id. It said: ${answer.trim() || "nothing"}`);
  return {
    id,
    clusterOptions: cluster ? [`--clusters=${cluster}`] : [],
    logs: hasOwnLogs ? "the files of --output" : logFolder,
  };
}

/** Whether any task of the array is waiting or running. If Slurm does not answer, the job is presumed alive. */
export async function isJobAlive({ id, clusterOptions }: SlurmJob): Promise<boolean> {
  try {
    // With --clusters, squeue may print the cluster's name in spite of --noheader.
    return /^\s*\d/m.test(
      await slurm("squeue", [...clusterOptions, "--noheader", "--format=%i", `--jobs=${id}`]),
    );
  } catch (error) {
    return !/Invalid job id/i.test((error as Error).message);
  }
}

export async function cancelJob({ id, clusterOptions }: SlurmJob): Promise<void> {
  await slurm("scancel", [...clusterOptions, "--quiet", id]);
}

function makeLogFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw new InputError(
      `Cannot make the folder for Slurm's logs: ${(error as Error).message}. ` +
        "Name another place with --sbatch=--output=FOLDER/%A_%a.log",
    );
  }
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
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !MISLEADING_VARIABLE.test(name)),
  );
  return new Promise((resolve, reject) => {
    const child = execFile(program, args, { env, timeout: COMMAND_TIMEOUT_MS }, (error, stdout, stderr) => {
      if (!error) resolve(stdout);
      else if (error.code === "ENOENT")
        reject(new InputError(`--slurm needs ${program}, which is not on the PATH`));
      else reject(new InputError(`${program} failed: ${stderr.trim() || error.message}`));
    });
    // A program that exits without reading its input has its say above.
    child.stdin?.on("error", () => {}).end(input);
  });
}
