import { InputError, type Warn } from "@ihtc/basics";
import type { SweepProgress } from "@ihtc/store";
import { mostThreads, type PlanOptions, type Sweep } from "../plan/sweep.ts";
import { checkEndpoint } from "../protocol/endpoint.ts";
import { sizeLocalWorkers } from "./local-workers.ts";
import type { SlurmOptions } from "./slurm.ts";

export interface SweepOptions {
  /** The path of the results database. */
  readonly db: string;
  /** Local worker processes. The default is as many as fit the cores, or none with `slurm`. */
  readonly workers?: number;
  /** The threads that each local or Slurm worker may use. The default is those of the largest run. */
  readonly slots?: number;
  /** An endpoint for workers that are started by hand. */
  readonly listen?: string;
  /** A folder made by `generateKeys`. */
  readonly keys?: string;
  readonly slurm?: SlurmOptions;
  /** Whether the workers that the sweep starts may run `command` configs. */
  readonly allowCommands?: boolean;
  readonly retryFailed?: boolean;
  /** Goes on although the solver, or a command's files, have changed since the sweep began. */
  readonly sameSolver?: boolean;
  /** How long a worker may be silent before its runs are dealt again. */
  readonly leaseSeconds?: number;
  /** Stops the sweep, which can be resumed later. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: SweepProgress) => void;
  readonly onNotice?: Warn;
  readonly onWarning?: Warn;
}

export interface WorkerPlan {
  readonly localWorkers: number;
  readonly localSlots: number;
  readonly slurmSlots: number;
  /** Whether workers that the sweep does not start are expected to join. */
  readonly expectsOthers: boolean;
}

export function hasRemoteWorkers({ listen, slurm, workers }: SweepOptions): boolean {
  return listen !== undefined || slurm !== undefined || workers === 0;
}

export function planOptionsOf(options: SweepOptions): PlanOptions {
  return { ...options, hasRemoteWorkers: hasRemoteWorkers(options) };
}

/** Decides who does the runs, and refuses options under which some of them could never be done. */
export function planWorkers(sweep: Pick<Sweep, "configs">, options: SweepOptions): WorkerPlan {
  const { listen, keys, slurm, allowCommands, onWarning = () => {} } = options;
  if (listen !== undefined) checkEndpoint(listen, Boolean(keys || slurm), "--keys DIR");
  else if (keys && !slurm) throw new InputError("--keys needs --listen, such as --listen tcp://0.0.0.0:5555");

  const threads = mostThreads(sweep);
  const asked = { workers: options.workers ?? (slurm ? 0 : undefined), slots: options.slots };
  const { workers, slots } = sizeLocalWorkers(asked, threads, onWarning);
  const slurmSlots = options.slots ?? threads;
  const expectsOthers = slurm ? Boolean(keys) : listen !== undefined || workers === 0;
  if (!expectsOthers) {
    const command = sweep.configs.find((config) => config.command);
    if (command && !allowCommands) {
      throw new InputError(
        `The config "${command.name}" runs a command. If you trust it, pass --allow-commands`,
      );
    }
    if (threads > (slurm ? slurmSlots : slots)) {
      const room = options.slots ? `--slots is ${slots}` : `this machine has ${slots} cores`;
      throw new InputError(
        `No worker can fit a run of ${threads} threads: ${room}. ` +
          `Pass --slots ${threads} to run it here all the same, or --listen for larger machines to join`,
      );
    }
  }
  return { localWorkers: workers, localSlots: slots, slurmSlots, expectsOthers };
}
