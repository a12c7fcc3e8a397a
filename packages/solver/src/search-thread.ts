/** The entry of a worker thread: it runs the tasks that it is sent, one at a time. */
import { parentPort, workerData } from "node:worker_threads";
import { solverBuild } from "./build.ts";
import { createSharedClock, type WorkerSetup } from "./node/shared-clock.ts";
import type { Task } from "./search/epoch.ts";
import { createSearcher } from "./search/searcher.ts";
import { createRandom } from "./state/random.ts";

const setup = workerData as WorkerSetup;
const { ward, params, seed, thread, build } = setup;
if (build !== solverBuild) throw new Error("ihtc was rebuilt while it was running; start it again");
const runTask = createSearcher(ward, params, createRandom(seed, thread), createSharedClock(setup));
parentPort?.on("message", (task: Task) => parentPort?.postMessage(runTask(task)));
