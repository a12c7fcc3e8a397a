import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Params } from "../params.ts";
import type { Leg, LegResult } from "../search/leg.ts";
import type { Ward } from "../state/ward.ts";
import type { Budget } from "./clock.ts";

export interface ThreadSetup {
  readonly ward: Ward;
  readonly params: Params;
  readonly seed: number;
  readonly thread: number;
  readonly budget: Budget;
}

/** The worker threads of one run. */
export class Crew {
  private readonly workers: Worker[];
  private failure: Error | undefined;

  constructor(entry: URL, size: number, setup: Omit<ThreadSetup, "thread">) {
    this.workers = Array.from({ length: size }, (_, thread) =>
      new Worker(entry, { workerData: { ...setup, thread } }).on("error", (error) => {
        this.failure = error;
      }),
    );
  }

  get size(): number {
    return this.workers.length;
  }

  /** One leg at a time per thread. */
  async run(thread: number, leg: Leg): Promise<LegResult> {
    if (this.failure) throw this.failure;
    this.workers[thread].postMessage(leg);
    const [result] = await once(this.workers[thread], "message");
    return result;
  }

  async dismiss(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }
}
