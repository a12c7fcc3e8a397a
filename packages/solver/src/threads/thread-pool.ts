import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Ward } from "@ihtc/ward";
import { solverBuild } from "../build.ts";
import type { SolverParams } from "../params/params.ts";
import type { Epoch, EpochResult } from "../search/epoch.ts";
import type { SearchBudget } from "./clock.ts";

export interface ThreadSetup {
  readonly ward: Ward;
  readonly params: SolverParams;
  readonly seed: number;
  readonly thread: number;
  /** Of the main thread. A worker thread loads its code anew, and may find another. */
  readonly build: string;
  readonly budget: SearchBudget;
}

/** The worker threads of one run. */
export class ThreadPool {
  private readonly workers: Worker[];
  private failure: Error | undefined;

  constructor(entry: URL, size: number, setup: Omit<ThreadSetup, "thread" | "build">) {
    this.workers = Array.from({ length: size }, (_, thread) => {
      const workerData: ThreadSetup = { ...setup, thread, build: solverBuild };
      // Some of the caller's flags, such as --input-type, would keep a thread from starting.
      return new Worker(entry, { workerData, execArgv: [] }).on("error", (error) => {
        this.failure = error;
      });
    });
  }

  get size(): number {
    return this.workers.length;
  }

  /** One epoch at a time per thread. */
  async run(thread: number, epoch: Epoch): Promise<EpochResult> {
    if (this.failure) throw this.failure;
    this.workers[thread].postMessage(epoch);
    const [result] = await once(this.workers[thread], "message");
    return result;
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }
}
