/**
 * The entry of the bound's process. Unlike a thread that is compiling HiGHS, a process can be ended at once.
 * The proof runs on a thread of its own, so that this one stays free to notice that the parent has gone.
 */
import { Worker } from "node:worker_threads";
import type { BoundUpdate } from "./bound.ts";

const THREAD_ENTRY = new URL("../dist/bound-thread.js", import.meta.url);

function send(update: BoundUpdate): void {
  process.send?.(update);
}

// Ctrl-C reaches the parent too, which decides whether to stop.
process.on("SIGINT", () => {});
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
process.once("message", (task) => {
  new Worker(THREAD_ENTRY, { workerData: task })
    .on("message", send)
    .on("error", (error) => send({ end: "failed", error: error.message }));
});
