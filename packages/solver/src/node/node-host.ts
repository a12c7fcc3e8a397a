import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { usableCores } from "@ihtc/disk";
import { solverBuild } from "../build.ts";
import type { Host } from "../threads/host.ts";
import { createSharedClock, now, type WorkerSetup } from "./shared-clock.ts";

/** Searches on Node's worker threads. `entry` is the file that each of them runs. */
export function nodeHost(entry: URL): Host {
  return {
    cores: usableCores(),
    secondsPerCheckpoint: 10,
    startThreads(count, setup, signal) {
      const shared = {
        ...setup,
        build: solverBuild,
        began: now(),
        stop: new Int32Array(new SharedArrayBuffer(4)),
      };
      const stop = (): void => void Atomics.store(shared.stop, 0, 1);
      if (signal?.aborted) stop();
      signal?.addEventListener("abort", stop);

      let failure: Error | undefined;
      const workers = Array.from({ length: count }, (_, thread) => {
        const workerData: WorkerSetup = { ...shared, thread };
        // Some of the caller's flags, such as --input-type, would keep a thread from starting.
        return new Worker(entry, { workerData, execArgv: [] }).on("error", (error) => {
          failure = error;
        });
      });
      return {
        count,
        clock: createSharedClock(shared),
        async run(thread, task) {
          if (failure) throw failure;
          workers[thread].postMessage(task);
          return (await once(workers[thread], "message"))[0];
        },
        async close() {
          signal?.removeEventListener("abort", stop);
          await Promise.all(workers.map((worker) => worker.terminate()));
        },
      };
    },
  };
}
