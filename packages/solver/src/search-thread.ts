/** The entry of a worker thread: it runs the legs that it is sent, one at a time. */
import { parentPort, workerData } from "node:worker_threads";
import type { Leg } from "./search/leg.ts";
import { createSearcher } from "./search/searcher.ts";
import { createRandom } from "./state/random.ts";
import { createClock } from "./threads/clock.ts";
import type { ThreadSetup } from "./threads/crew.ts";

const { ward, params, seed, thread, budget } = workerData as ThreadSetup;
const runLeg = createSearcher(ward, params, createRandom(seed, thread), createClock(budget));
parentPort?.on("message", (leg: Leg) => parentPort?.postMessage(runLeg(leg)));
