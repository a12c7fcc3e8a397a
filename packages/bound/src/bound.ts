import { Worker } from "node:worker_threads";
import { InputError } from "@ihtc/basics";
import type { Instance } from "@ihtc/model";
import { findObstacles } from "@ihtc/validator";

export interface BoundOptions {
  /** Seconds of wall time; 60 by default. */
  readonly timeLimit?: number;
  /** The `performance.now()` from which the time limit counts: the call by default, 0 for the process. */
  readonly startedAt?: number;
  /** Ends the work early, with what is proven so far. */
  readonly signal?: AbortSignal;
  readonly onWarning?: (message: string) => void;
}

export interface BoundResult {
  /** No feasible schedule costs less. */
  readonly bound: number;
  /** It is proven that no feasible schedule exists. */
  readonly infeasible: boolean;
  /** The relaxation is solved, so more time would not raise the bound. */
  readonly solved: boolean;
  readonly seconds: number;
}

export type BoundUpdate = Partial<Omit<BoundResult, "seconds">>;

const THREAD_ENTRY = new URL("../dist/bound-thread.js", import.meta.url);
const WRAP_UP_MILLISECONDS = 250;
const LONGEST_TIMER = 2 ** 31 - 1;

/** A proven lower bound on the cost, from a relaxation that HiGHS solves on a thread of its own. */
export async function lowerBound(instance: Instance, options: BoundOptions = {}): Promise<BoundResult> {
  const { signal, onWarning } = options;
  const timeLimit = options.timeLimit ?? 60;
  const startedAt = options.startedAt ?? performance.now();
  if (!(timeLimit > 0))
    throw new InputError(`the time limit must be a positive number of seconds, not ${timeLimit}`);
  const [obstacle] = findObstacles(instance);
  const found = { bound: 0, infeasible: obstacle !== undefined, solved: false };
  if (obstacle !== undefined) onWarning?.(`no feasible schedule exists: ${obstacle}`);

  if (!found.infeasible && !signal?.aborted) {
    const worker = new Worker(THREAD_ENTRY, { workerData: instance, execArgv: [] });
    const stop = (): void => void worker.terminate();
    const timeLeft = startedAt + 1000 * timeLimit - WRAP_UP_MILLISECONDS - performance.now();
    const timer = setTimeout(stop, Math.min(LONGEST_TIMER, Math.max(0, timeLeft)));
    signal?.addEventListener("abort", stop);
    worker.on("message", (update: BoundUpdate) => Object.assign(found, update));
    // Such as running out of memory. What was proven until then still holds.
    worker.on("error", (error) => onWarning?.(`the bound stopped early: ${error.message}`));
    await new Promise((resolve) => worker.once("exit", resolve));
    clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
  }
  return { ...found, seconds: (performance.now() - startedAt) / 1000 };
}
