import { hostname } from "node:os";
import { InputError, type Warn } from "@ihtc/basics";
import { curveKeyPair } from "zeromq";
import { reachableAt } from "../protocol/endpoint.ts";
import { type CoordinatorKeys, newWorkerKey } from "../protocol/keys.ts";
import type { Listener } from "../protocol/listener.ts";
import type { Coordinator } from "./coordinator.ts";
import type { Lifetime } from "./lifetime.ts";
import { LocalWorkers } from "./local-workers.ts";
import type { SweepOptions, WorkerPlan } from "./options.ts";
import { cancelJob, isJobAlive, type SlurmOptions, submitWorkers } from "./slurm.ts";

export interface WorkerSetup {
  /** Where the workers run. */
  readonly folder: string;
  readonly options: SweepOptions & { readonly onWarning: Warn };
  readonly plan: WorkerPlan;
  readonly keys?: CoordinatorKeys;
  readonly listener: Listener;
  readonly coordinator: Coordinator;
  readonly lifetime: Lifetime;
}

const SLURM_POLL_SECONDS = 30;

/** Starts the local and Slurm workers, and opens the way for those that the user starts. */
export async function startWorkers(setup: WorkerSetup): Promise<void> {
  const { options, plan, keys, listener } = setup;
  const { listen, slurm, onNotice, onWarning } = options;
  const privateEndpoint = await listener.bindPrivate();
  let endpoint = privateEndpoint;
  if (slurm) endpoint = await startSlurmWorkers(setup, slurm);
  else if (listen) endpoint = reachableAt(await listener.bindPublic(listen, keys, onWarning), hostname());
  if (plan.expectsOthers)
    onNotice?.(`Workers can join with: ihtc worker ${endpoint}${keys ? " --key FILE" : ""}`);
  startLocalWorkers(setup, privateEndpoint);
}

function startLocalWorkers(
  { folder, options, plan, coordinator, lifetime }: WorkerSetup,
  endpoint: string,
): void {
  const order = { endpoint, slots: plan.localSlots, allowCommands: options.allowCommands ?? false };
  const workers = new LocalWorkers(order, folder, {
    onStart: (uid) => coordinator.localUids.add(uid),
    onDeath: (uid, cause) => lifetime.attempt(() => coordinator.evict(uid, cause)),
    onError: (error) => lifetime.end(error),
  });
  lifetime.defer(() => workers.stop());
  for (let i = 0; i < plan.localWorkers; i++) workers.startOne();
}

async function startSlurmWorkers(setup: WorkerSetup, slurm: SlurmOptions): Promise<string> {
  const { folder, options, plan, listener, lifetime } = setup;
  const { listen = "tcp://0.0.0.0:*", allowCommands = false, onNotice, onWarning } = options;

  // The job gets a key of its own, which is never written to a file and is worthless afterwards.
  const pair = setup.keys ?? curveKeyPair();
  const key = newWorkerKey(pair);
  const admits = (publicKey: string): boolean =>
    publicKey === key.publicKey || Boolean(setup.keys?.admits(publicKey));
  const endpoint = reachableAt(await listener.bindPublic(listen, { ...pair, admits }, onWarning), hostname());

  const job = await submitWorkers({
    ...slurm,
    endpoint,
    key,
    threads: plan.slurmSlots,
    allowCommands,
    folder,
  });
  const scancel = ["scancel", ...job.clusterOptions, job.id].join(" ");
  lifetime.defer(() => cancelJob(job).catch((error) => onWarning(`${error.message}. Run ${scancel}`)));
  onNotice?.(
    `Submitted Slurm job ${job.id}: ${slurm.workers} workers will join at ${endpoint}, and log to ${job.logs}`,
  );

  lifetime.every(SLURM_POLL_SECONDS, async () => {
    if (await isJobAlive(job)) return;
    const message = `Slurm job ${job.id} has ended, but the sweep has not. See ${job.logs}`;
    if (plan.expectsOthers || plan.localWorkers > 0) onWarning(message);
    else throw new InputError(`${message}, then run the same command again to resume`);
  });
  return endpoint;
}
