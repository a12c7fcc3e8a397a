import { hostname } from "node:os";
import { reachableAt } from "../protocol/endpoint.ts";
import { keepLocalWorker } from "./local-workers.ts";
import type { WorkerSetup } from "./options.ts";
import { startSlurmWorkers } from "./slurm.ts";

/** Starts the local and Slurm workers, and listens for those that the user starts. */
export async function startWorkers(setup: WorkerSetup): Promise<void> {
  const { options, plan, keys, listener, lifetime } = setup;
  const { listen, slurm, onNotice, onWarning } = options;
  const privateEndpoint = await listener.bindPrivate();
  let endpoint = privateEndpoint;
  if (slurm) endpoint = await startSlurmWorkers(setup, slurm);
  else if (listen) endpoint = reachableAt(await listener.bindPublic(listen, keys, onWarning), hostname());
  if (plan.expectsOthers)
    onNotice?.(`Workers can join with: ihtc worker ${endpoint}${keys ? " --key FILE" : ""}`);
  lifetime.background(
    Array.from({ length: plan.localWorkers }, () => (stop) => keepLocalWorker(setup, privateEndpoint, stop)),
  );
}
