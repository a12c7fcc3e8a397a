import { resolve } from "node:path";
import { InputError, type Warn } from "@ihtc/basics";
import type { SweepProgress } from "@ihtc/store";
import { mostThreads, type PlanOptions, type Sweep } from "../plan/sweep.ts";
import { checkEndpoint } from "../protocol/endpoint.ts";
import type { CoordinatorKeys } from "../protocol/keys.ts";
import type { Listener } from "../protocol/listener.ts";
import { readHosts, type SshHost } from "../ssh/hosts.ts";
import { coresForRuns } from "../worker/pinned-cores.ts";
import type { WorkerOrder } from "../worker/piped-worker.ts";
import type { Coordinator } from "./coordinator.ts";
import type { Lifetime } from "./lifetime.ts";

export interface SlurmOptions {
  readonly workers: number;
  /** Passed to sbatch after our own options, so they win. */
  readonly sbatchOptions: readonly string[];
  /** How a compute node starts `ihtc worker`, without its arguments. */
  readonly workerCommand: readonly string[];
}

export interface SweepOptions {
  /** The path of the results database. */
  readonly db: string;
  /** Local worker processes. The default is as many as fit the cores, or none with `ssh` or `slurm`. */
  readonly workers?: number;
  /** The threads that each worker that the sweep starts may use. The default is those of the largest run, or the cores of an ssh host. */
  readonly slots?: number;
  /** Machines to log in to and work on: HOST as ssh takes it, SLOTS/HOST, or @FILE for a list. */
  readonly ssh?: readonly string[];
  /** An endpoint for workers that are started by hand. */
  readonly listen?: string;
  /** A folder made by `generateKeys`. */
  readonly keys?: string;
  readonly slurm?: SlurmOptions;
  /** Whether the workers that the sweep starts may run `command` configs. */
  readonly allowCommands?: boolean;
  /** Whether those workers give each run cores of its own. */
  readonly pinCores?: boolean;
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
  readonly sshHosts: readonly SshHost[];
  /** Whether workers that the sweep does not start are expected to join. */
  readonly expectsOthers: boolean;
}

/** What is needed to start a sweep's workers. */
export interface SweepContext {
  /** Where the workers run. */
  readonly folder: string;
  readonly options: SweepOptions & { readonly onWarning: Warn };
  readonly plan: WorkerPlan;
  readonly keys?: CoordinatorKeys;
  readonly listener: Listener;
  readonly coordinator: Coordinator;
  readonly lifetime: Lifetime;
}

/** What every local and ssh worker is told. */
export function orderOf({ folder, options }: SweepContext): WorkerOrder {
  return { folder: resolve(folder), allowCommands: options.allowCommands, pinCores: options.pinCores };
}

export function hasRemoteWorkers({ listen, ssh, slurm, workers }: SweepOptions): boolean {
  return listen !== undefined || ssh !== undefined || slurm !== undefined || workers === 0;
}

export function planOptionsOf(options: SweepOptions): PlanOptions {
  return { ...options, hasRemoteWorkers: hasRemoteWorkers(options) };
}

/** Decides who does the runs, and refuses options under which some of them could never be done. */
export function planWorkers(sweep: Pick<Sweep, "configs">, options: SweepOptions): WorkerPlan {
  const { listen, keys, ssh, slurm, onWarning } = options;
  if (listen !== undefined) checkEndpoint(listen, Boolean(keys || slurm), "--keys DIR");
  else if (keys && !slurm) throw new InputError("--keys needs --listen, such as --listen tcp://0.0.0.0:5555");

  // Each local worker has room for the largest run, and together they fit the cores, unless told otherwise.
  const [threads, cores] = [mostThreads(sweep), coresForRuns(options.pinCores)];
  const localSlots = options.slots ?? Math.min(threads, cores);
  const localWorkers = options.workers ?? (ssh || slurm ? 0 : Math.max(1, Math.floor(cores / localSlots)));
  if (localWorkers * localSlots > cores) {
    onWarning?.(
      `Up to ${localWorkers * localSlots} threads will share ${cores} cores, so a timed run gets less done in its time`,
    );
  }
  const plan = {
    localWorkers,
    localSlots,
    slurmSlots: options.slots ?? threads,
    sshHosts: ssh ? readHosts(ssh) : [],
    expectsOthers: slurm ? Boolean(keys) : listen !== undefined || (localWorkers === 0 && !ssh),
  };
  if (!plan.expectsOthers) checkRunsFit(sweep, options, plan);
  return plan;
}

function checkRunsFit(sweep: Pick<Sweep, "configs">, options: SweepOptions, plan: WorkerPlan): void {
  const command = sweep.configs.find((config) => config.command);
  if (command && !options.allowCommands) {
    throw new InputError(
      `The config "${command.name}" runs a command. If you trust it, pass --allow-commands`,
    );
  }
  const threads = mostThreads(sweep);
  const slots = Math.max(
    plan.localWorkers > 0 ? plan.localSlots : 0,
    options.slurm ? plan.slurmSlots : 0,
    // A host's cores are not known until it has joined.
    ...plan.sshHosts.map((host) => host.slots ?? options.slots ?? threads),
  );
  if (threads <= slots) return;
  const problem = `No worker can fit a run of ${threads} threads`;
  if (options.ssh)
    throw new InputError(`${problem}: no host has over ${slots} slots. Name one as ${threads}/HOST`);
  const room = options.slots ? `--slots is ${slots}` : `this machine has ${slots} cores`;
  throw new InputError(
    `${problem}: ${room}. Pass --slots ${threads} to run it here all the same, or --ssh to use larger machines`,
  );
}
