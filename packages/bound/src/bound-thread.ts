/** The entry of the bound's thread. It posts each better bound, so that it can be ended at any moment. */
import { parentPort, workerData } from "node:worker_threads";
import type { Instance } from "@ihtc/model";
import { flattenWard } from "@ihtc/ward";
import type { BoundUpdate } from "./bound.ts";
import { proveBounds } from "./proof.ts";

function post(update: BoundUpdate): void {
  parentPort?.postMessage(update);
}

const end = await proveBounds(flattenWard(workerData as Instance), (bound) => post({ bound }));
post({ solved: end === "solved", infeasible: end === "infeasible" });
