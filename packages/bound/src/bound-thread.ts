/** The entry of the bound's thread. It posts each better bound, so that it can be ended at any moment. */
import { parentPort, workerData } from "node:worker_threads";
import type { BoundUpdate } from "./bound.ts";
import { type ProofTask, proveBounds } from "./proof.ts";

function post(update: BoundUpdate): void {
  parentPort?.postMessage(update);
}

post({ end: await proveBounds(workerData as ProofTask, (bound) => post({ bound })) });
