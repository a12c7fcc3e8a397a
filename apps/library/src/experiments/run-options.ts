import { fileURLToPath } from "node:url";
import { checkOptions, InputError, type OptionKinds } from "@ihtc/basics";
import type { SweepOptions } from "@ihtc/harness";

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

const KINDS: OptionKinds<RunOptions> = {
  db: "text",
  workers: "a number",
  slots: "a number",
  ssh: "text or a list of texts",
  listen: "text",
  keys: "text",
  lease: "a number",
  slurm: "a number",
  sbatch: "a list of texts",
  allowCommands: "true or false",
  pinCores: "true or false",
  retryFailed: "true or false",
  sameSolver: "true or false",
  signal: "an AbortSignal",
  onProgress: "a function",
  onNotice: "a function",
  onWarning: "a function",
};

const RANGES = { workers: [0, 1024], slots: [1, 4096], lease: [1, 86_400], slurm: [1, 1e6] } as const;

/** The installed package has its command beside its library. */
const WORKER_COMMAND = [process.execPath, fileURLToPath(new URL("main.js", import.meta.url)), "worker"];

/** Checks a program's options, and gives them the shape that the harness takes. */
export function harnessOptions(caller: string, options: RunOptions): SweepOptions {
  checkOptions(caller, options, KINDS);
  const given: RunOptions = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== null));
  for (const [name, [min, max]] of Object.entries(RANGES)) {
    const value = given[name as keyof typeof RANGES] ?? min;
    if (Number.isInteger(value) && value >= min && value <= max) continue;
    throw new InputError(`${caller}: ${name} must be a whole number from ${min} to ${max}, but is ${value}`);
  }
  const { db = "results/ihtc.db", lease, ssh, slurm, sbatch, ...rest } = given;
  if (sbatch && !slurm) throw new InputError(`${caller}: sbatch needs slurm, the number of workers`);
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
