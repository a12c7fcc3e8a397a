import { hostname, tmpdir } from "node:os";
import { resolve } from "node:path";
import { InputError } from "@ihtc/basics";
import { pause } from "../pause.ts";
import { LOCAL_WORKER_ENTRY } from "../process-entries.ts";
import { orderOf, type SweepContext } from "./options.ts";
import { Site } from "./site.ts";
import { WorkerProcess } from "./worker-process.ts";

const RESTART_SECONDS = 1;

/** Starts the workers on the coordinator's machine. If one cannot work there, the sweep ends with its error. */
export function startLocalWorkers(context: SweepContext): void {
  const site = new Site(`processes on ${hostname()}`);
  const jobs = Array.from(
    { length: context.plan.localWorkers },
    () => (stop: AbortSignal) => keepWorking(context, site, stop),
  );
  context.lifetime.background(jobs);
}

/** Keeps one worker going, and replaces it when it is killed. */
async function keepWorking(context: SweepContext, site: Site, stop: AbortSignal): Promise<void> {
  const { plan, coordinator, lifetime } = context;
  const order = JSON.stringify({ ...orderOf(context), slots: plan.localSlots });
  // A relative path would mean another place in the sweep's folder.
  const env = { TMPDIR: resolve(tmpdir()) };
  while (!stop.aborted) {
    const worker = new WorkerProcess(context, site, [process.execPath, LOCAL_WORKER_ENTRY, order], env);
    const end = (): void => worker.stop();
    stop.addEventListener("abort", end);
    const { status, signal } = await worker.ended;
    stop.removeEventListener("abort", end);
    if (status === 2) throw new InputError(worker.errorOutput);
    if (status) throw new Error(`A local worker crashed: ${worker.errorOutput}`);
    await lifetime.attempt(() =>
      coordinator.evict(worker.uid, `The worker was killed by ${signal ?? "a signal"}`),
    );
    await pause(RESTART_SECONDS, stop);
  }
}
