export { runSweep } from "./coordinator/run-sweep.ts";
export { type Progress, readStatus, type SweepStatus } from "./coordinator/status.ts";
export { previewSweep } from "./plan/preview.ts";
export { readSweep } from "./plan/read-sweep.ts";
export type { Sweep } from "./plan/sweep.ts";
export { generateKeys, readWorkerKey } from "./protocol/keys.ts";
export { runWorker } from "./worker/worker.ts";
