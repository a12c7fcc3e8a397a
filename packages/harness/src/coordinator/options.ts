import { InputError, type Warn } from "@ihtc/basics";
import { usableCores } from "@ihtc/disk";
import type { SweepProgress } from "@ihtc/store";
import { mostThreads, type PlanOptions, type Sweep } from "../plan/sweep.ts";
import { checkEndpoint } from "../protocol/endpoint.ts";
import type { CoordinatorKeys } from "../protocol/keys.ts";
import type { Listener } from "../protocol/listener.ts";
import type { Coordinator } from "./coordinator.ts";
import type { Lifetime } from "./lifetime.ts";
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
  /** How long a worker may be silent before its runs are assigned again. */
  readonly leaseSeconds?: number;
  /** Stops the sweep, which can be resumed later. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: SweepProgress) => void;
  readonly onNotice?: Warn;
  readonly onWarning?: Warn;
}

interface WorkerPlan {
  readonly localWorkers: number;
  readonly localSlots: number;
  readonly slurmSlots: number;
  /** Whether workers that the sweep does not start are expected to join. */
  readonly expectsOthers: boolean;
}

/** What is needed to start a sweep's workers. */
export interface WorkerSetup {
  /** Where the workers run. */
  readonly folder: string;
  readonly options: SweepOptions & { readonly onWarning: Warn };
  readonly plan: WorkerPlan;
  readonly keys?: CoordinatorKeys;
  readonly listener: Listener;
  readonly coordinator: Coordinator;
  readonly lifetime: Lifetime;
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
  // Each local worker has room for the largest run, and together they fit the cores, unless told otherwise.
  const cores = usableCores();
  const slots = options.slots ?? Math.min(threads, cores);
  const workers = options.workers ?? (slurm ? 0 : Math.max(1, Math.floor(cores / slots)));
  if (workers * slots > cores) {
    onWarning(
      `Up to ${workers * slots} threads will share ${cores} cores, so a timed run gets less done in its time`,
    );
  }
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
