import { hostname } from "node:os";
import { reachableAt } from "../protocol/endpoint.ts";
import { SshWorkers } from "../ssh/ssh-workers.ts";
import { startLocalWorkers } from "./local-workers.ts";
import type { WorkerSetup } from "./options.ts";
import { startSlurmWorkers } from "./slurm.ts";

/** Starts the local, ssh and Slurm workers, and listens for those that the user starts. */
export async function startWorkers(setup: WorkerSetup): Promise<void> {
  const { options, plan, keys } = setup;
  const endpoint = await listen(setup);
  if (plan.expectsOthers) {
    options.onNotice?.(`Workers can join with: ihtc worker ${endpoint}${keys ? " --key FILE" : ""}`);
  }
  if (plan.sshHosts.length > 0) new SshWorkers(setup).start();
  startLocalWorkers(setup);
}

/** Returns the endpoint for workers that connect by themselves, if there will be any. */
async function listen(setup: WorkerSetup): Promise<string | undefined> {
  const { options, plan, keys, listener } = setup;
  if (options.slurm) return startSlurmWorkers(setup, options.slurm);
  if (options.listen)
    return reachableAt(await listener.bindPublic(options.listen, keys, options.onWarning), hostname());
  return plan.expectsOthers ? listener.bindPrivate() : undefined;
}
