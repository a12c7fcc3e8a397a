import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@ihtc/basics";
import { LOCAL_WORKER_ENTRY } from "../process-entries.ts";
import type { WorkerSetup } from "./options.ts";

export interface LocalWorkerOrder {
  readonly endpoint: string;
  readonly id: string;
  readonly slots: number;
  readonly allowCommands: boolean;
}

const RESTART_MS = 1000;
const STOP_MS = 3000;

/** Keeps one worker process going on this machine until `stop`. Rejects if no worker can work here. */
export async function keepLocalWorker(
  setup: WorkerSetup,
  endpoint: string,
  stop: AbortSignal,
): Promise<void> {
  const {
    folder,
    options: { allowCommands = false },
    plan,
    coordinator,
    lifetime,
  } = setup;
  while (!stop.aborted) {
    const order: LocalWorkerOrder = { endpoint, id: randomUUID(), slots: plan.localSlots, allowCommands };
    const uid = Buffer.from(order.id).toString("hex");
    coordinator.localUids.add(uid);
    const cause = await runWorkerProcess(order, folder, stop);
    await lifetime.attempt(() => coordinator.evict(uid, cause));
    await sleep(RESTART_MS, undefined, { signal: stop }).catch(() => {});
  }
}

/** Resolves with the reason why it ended, if that was a signal. */
async function runWorkerProcess(order: LocalWorkerOrder, folder: string, stop: AbortSignal): Promise<string> {
  // Detached, so that Ctrl-C reaches the coordinator alone, which then stops things in order.
  const worker = spawn(process.execPath, [LOCAL_WORKER_ENTRY, JSON.stringify(order)], {
    cwd: folder,
    // A relative path would mean another place in that folder.
    env: { ...process.env, TMPDIR: resolve(tmpdir()) },
    detached: true,
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  const end = (): void => {
    worker.kill("SIGTERM");
    setTimeout(() => worker.kill("SIGKILL"), STOP_MS).unref();
  };
  stop.addEventListener("abort", end);
  const [[status, signal], errors] = await Promise.all([
    once(worker, "close"),
    worker.stderr && text(worker.stderr),
  ]);
  stop.removeEventListener("abort", end);
  if (status)
    throw status === 2 ? new InputError(`${errors}`) : new Error(`A local worker crashed: ${errors}`);
  return `The worker was killed by ${signal ?? "a signal"}`;
}
