/** The entry of a worker thread: it runs the epochs that it is sent, one at a time. */
import { parentPort, workerData } from "node:worker_threads";
import { solverBuild } from "./build.ts";
import type { Epoch } from "./search/epoch.ts";
import { createSearcher } from "./search/searcher.ts";
import { createRandom } from "./state/random.ts";
import { createClock } from "./threads/clock.ts";
import type { ThreadSetup } from "./threads/thread-pool.ts";

const { ward, params, seed, thread, budget, build } = workerData as ThreadSetup;
if (build !== solverBuild) throw new Error("ihtc was rebuilt while it was running; start it again");
const runEpoch = createSearcher(ward, params, createRandom(seed, thread), createClock(budget));
parentPort?.on("message", (epoch: Epoch) => parentPort?.postMessage(runEpoch(epoch)));
