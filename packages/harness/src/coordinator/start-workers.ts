import { hostname } from "node:os";
import { reachableAt } from "../protocol/endpoint.ts";
import { SshWorkers } from "../ssh/ssh-workers.ts";
import { startLocalWorkers } from "./local-workers.ts";
import type { SweepContext } from "./options.ts";
import { startSlurmWorkers } from "./slurm.ts";

/** Starts the local, ssh and Slurm workers, and listens for those that the user starts. */
export async function startWorkers(context: SweepContext): Promise<void> {
  const { options, plan, keys } = context;
  const endpoint = await listen(context);
  if (plan.expectsOthers) {
    options.onNotice?.(`Workers can join with: ihtc worker ${endpoint}${keys ? " --key FILE" : ""}`);
  }
  if (plan.sshHosts.length > 0) new SshWorkers(context).start();
  startLocalWorkers(context);
}

/** Returns the endpoint for workers that connect by themselves, if there will be any. */
async function listen(context: SweepContext): Promise<string | undefined> {
  const { options, plan, keys, listener } = context;
  if (options.slurm) return startSlurmWorkers(context, options.slurm);
  if (options.listen)
    return reachableAt(await listener.bindPublic(options.listen, keys, options.onWarning), hostname());
  return plan.expectsOthers ? listener.bindPrivate() : undefined;
}
