import { fileURLToPath } from "node:url";
import { InputError, optionRanges } from "@ihtc/basics";
import type { SweepOptions } from "@ihtc/harness";
import { optionsOf } from "../check-arguments.ts";

/** The flags of `ihtc sweep`, as a program gives them. */
export interface RunOptions extends Omit<SweepOptions, "db" | "leaseSeconds" | "ssh" | "slurm"> {
  /** The results database; results/ihtc.db by default. */
  readonly db?: string;
  /** Seconds of silence after which a worker's runs are assigned again. */
  readonly lease?: number;
  /** The machines that do the runs, such as ["lab2", "8/lab3"] or "lab2,8/lab3". */
  readonly ssh?: string | readonly string[];
  /** Submits this many workers as a Slurm job array. */
  readonly slurm?: number;
  readonly sbatch?: readonly string[];
}

export const checkRunOptions: ReturnType<typeof optionsOf> = optionsOf<RunOptions>({
  db: "text",
  workers: optionRanges.workers,
  slots: optionRanges.slots,
  ssh: "text or a list of texts",
  listen: "text",
  keys: "text",
  lease: optionRanges.lease,
  slurm: optionRanges.slurm,
  sbatch: "a list of texts",
  allowCommands: "true or false",
  pinCores: "true or false",
  retryFailed: "true or false",
  sameSolver: "true or false",
  signal: "an AbortSignal",
  onProgress: "a function",
  onNotice: "a function",
  onWarning: "a function",
});

/** The installed package has its command beside its library. */
const WORKER_COMMAND = [process.execPath, fileURLToPath(new URL("main.js", import.meta.url)), "worker"];

/** Gives a program's options the shape that the harness takes. */
export function harnessOptions(options: RunOptions): SweepOptions {
  const given: RunOptions = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== null));
  const { db = "results/ihtc.db", lease, ssh, slurm, sbatch, ...rest } = given;
  if (sbatch && !slurm) throw new InputError("sbatch needs slurm, the number of workers");
  return {
    ...rest,
    db,
    leaseSeconds: lease,
    ssh: typeof ssh === "string" ? [ssh] : ssh,
    slurm: slurm ? { workers: slurm, sbatchOptions: sbatch ?? [], workerCommand: WORKER_COMMAND } : undefined,
    onWarning: rest.onWarning ?? warnOnProcess,
  };
}

/** A remark on the results must not be lost on a program that has not asked for remarks. */
export function warnOnProcess(message: string): void {
  process.emitWarning(message, "ihtc");
}
