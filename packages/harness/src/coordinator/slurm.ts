import { execFile } from "node:child_process";
import { mkdirSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { InputError, shellWords } from "@ihtc/basics";
import { curveKeyPair } from "zeromq";
import { reachableAt } from "../protocol/endpoint.ts";
import { formatKeyFile, newWorkerKey, type WorkerKey } from "../protocol/keys.ts";
import type { SlurmOptions, SweepContext } from "./options.ts";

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
const POLL_SECONDS = 30;

/** Submits the workers as a job array, and watches it. Returns the endpoint at which they will join. */
export async function startSlurmWorkers(context: SweepContext, slurm: SlurmOptions): Promise<string> {
  const { options, plan, keys, listener, lifetime } = context;
  const { listen = "tcp://0.0.0.0:*", onNotice, onWarning } = options;

  // The job gets a key of its own, which is never written to a file and is worthless afterwards.
  const pair = keys ?? curveKeyPair();
  const key = newWorkerKey(pair);
  const allows = (publicKey: string): boolean =>
    publicKey === key.publicKey || Boolean(keys?.allows(publicKey));
  const endpoint = reachableAt(await listener.bindPublic(listen, { ...pair, allows }, onWarning), hostname());

  const job = await submit(context, slurm, batchScript(context, [...slurm.workerCommand, endpoint], key));
  const scancel = ["scancel", ...job.clusterOptions, job.id].join(" ");
  lifetime.defer(() =>
    runSlurm("scancel", [...job.clusterOptions, "--quiet", job.id]).catch((error) =>
      onWarning(`${error.message}. Run ${scancel}`),
    ),
  );
  onNotice?.(
    `Submitted Slurm job ${job.id}: ${slurm.workers} workers will join at ${endpoint}, and log to ${job.logs}`,
  );
  lifetime.every(POLL_SECONDS, async () => {
    if (await isJobAlive(job)) return;
    const message = `Slurm job ${job.id} has ended, but the sweep has not. See ${job.logs}`;
    if (plan.expectsOthers || plan.localWorkers > 0) onWarning(message);
    else throw new InputError(`${message}, then run the same command again to resume`);
  });
  return endpoint;
}

async function submit(
  { folder, plan }: SweepContext,
  slurm: SlurmOptions,
  script: string,
): Promise<SlurmJob> {
  // Slurm fails a job that cannot open its log, and this folder is one that the compute nodes must see anyway.
  const logFolder = join(folder, "slurm");
  const hasOwnLogs = slurm.sbatchOptions.some((option) => /^(-o|--output)/.test(option));
  if (!hasOwnLogs) makeLogFolder(logFolder);
  const options = [
    "--parsable",
    "--job-name=ihtc",
    `--array=1-${slurm.workers}`,
    `--cpus-per-task=${plan.slurmSlots}`,
    `--chdir=${folder}`,
    `--output=${join(logFolder.replaceAll("%", "%%"), "%A_%a.log")}`,
    ...slurm.sbatchOptions,
  ];
  const answer = await runSlurm("sbatch", options, script);
  const [, id, cluster] = /^(\d+)(?:;(.+))?$/m.exec(answer) ?? [];
  if (!id) throw new InputError(`sbatch gave no job id. It said: ${answer.trim() || "nothing"}`);
  return {
    id,
    clusterOptions: cluster ? [`--clusters=${cluster}`] : [],
    logs: hasOwnLogs ? "the files of --output" : logFolder,
  };
}

/** Whether any task of the array is waiting or running. If Slurm does not answer, the job is presumed alive. */
export function isJobAlive({ id, clusterOptions }: SlurmJob): Promise<boolean> {
  return runSlurm("squeue", [...clusterOptions, "--noheader", "--format=%i", `--jobs=${id}`]).then(
    // With --clusters, squeue may print the cluster's name in spite of --noheader.
    (listing) => /^\s*\d/m.test(listing),
    (error) => !/Invalid job id/i.test(error.message),
  );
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
function batchScript({ options, plan }: SweepContext, command: readonly string[], key: WorkerKey): string {
  const worker = [...command, `--patience=${PATIENCE_SECONDS}`];
  if (options.allowCommands) worker.push("--allow-commands");
  if (options.pinCores) worker.push("--pin-cores");
  const slots = `--slots="\${SLURM_CPUS_PER_TASK:-${plan.slurmSlots}}"`;
  return `#!/bin/sh\nexec ${shellWords(worker)} ${slots} --key=/dev/stdin <<'KEY'\n${formatKeyFile(key)}KEY\n`;
}

function runSlurm(program: string, args: readonly string[], input = ""): Promise<string> {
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
    // A program that exits without reading its input is reported above.
    child.stdin?.on("error", () => {}).end(input);
  });
}
