export { type OpenSweep, openSweep } from "./coordinator/open-sweep.ts";
export { planOptionsOf, type SweepOptions } from "./coordinator/options.ts";
export { runSweep, type SweepOutcome } from "./coordinator/run-sweep.ts";
export { previewSweep } from "./plan/preview.ts";
export { readSweep } from "./plan/read-sweep.ts";
export type { Sweep } from "./plan/sweep.ts";
export { generateKeys, readWorkerKey } from "./protocol/keys.ts";
export { runWorker } from "./worker/worker.ts";
