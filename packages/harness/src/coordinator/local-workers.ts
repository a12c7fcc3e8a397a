import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import { InputError, type Warn } from "@ihtc/basics";
import { LOCAL_WORKER_ENTRY } from "../process-entries.ts";
import { usableCores } from "../usable-cores.ts";

export interface LocalWorkerOrder {
  readonly endpoint: string;
  readonly id: string;
  readonly slots: number;
  readonly allowCommands: boolean;
}

interface LocalWorkerHandlers {
  readonly onStart: (uid: string) => void;
  /** A worker was killed. Another is about to take its place. */
  readonly onDeath: (uid: string, cause: string) => void;
  /** A worker cannot work on this machine, and nor could another. */
  readonly onError: (error: Error) => void;
}

const RESPAWN_MS = 1000;
const STOP_MS = 3000;

/** Each local worker has room for the largest run, and together they fit the cores, unless told otherwise. */
export function sizeLocalWorkers(
  asked: { readonly workers?: number; readonly slots?: number },
  mostThreads: number,
  warn: Warn,
): { workers: number; slots: number } {
  const cores = usableCores();
  const slots = asked.slots ?? Math.min(mostThreads, cores);
  const workers = asked.workers ?? Math.max(1, Math.floor(cores / slots));
  if (workers * slots > cores) {
    warn(
      `Up to ${workers * slots} threads will share ${cores} cores, so a timed run gets less done in its time`,
    );
  }
  return { workers, slots };
}

/** Worker processes on the coordinator's machine. They use the same protocol as any other. */
export class LocalWorkers {
  private readonly processes = new Set<ChildProcess>();
  private stopping = false;

  constructor(
    private readonly order: Omit<LocalWorkerOrder, "id">,
    private readonly folder: string,
    private readonly handlers: LocalWorkerHandlers,
  ) {}

  startOne(): void {
    if (this.stopping) return;
    const id = randomUUID();
    const uid = Buffer.from(id).toString("hex");
    this.handlers.onStart(uid);
    // Detached, so that Ctrl-C reaches the coordinator alone, which then stops things in order.
    const worker = spawn(process.execPath, [LOCAL_WORKER_ENTRY, JSON.stringify({ ...this.order, id })], {
      cwd: this.folder,
      // A relative path would mean another place in that folder.
      env: { ...process.env, TMPDIR: resolve(tmpdir()) },
      detached: true,
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    this.processes.add(worker);
    let errorOutput = "";
    worker.stderr?.setEncoding("utf8").on("data", (text: string) => {
      errorOutput += text;
    });
    worker.on("error", this.handlers.onError);
    worker.on("close", (status, signal) => {
      this.processes.delete(worker);
      if (this.stopping) return;
      if (status) {
        this.handlers.onError(
          status === 2 ? new InputError(errorOutput) : new Error(`A local worker crashed: ${errorOutput}`),
        );
        return;
      }
      this.handlers.onDeath(uid, `The worker was killed by ${signal ?? "a signal"}`);
      setTimeout(() => this.startOne(), RESPAWN_MS).unref();
    });
  }

  async stop(): Promise<void> {
    this.stopping = true;
    await Promise.allSettled(
      [...this.processes].map(async (worker) => {
        worker.kill("SIGTERM");
        const timer = setTimeout(() => worker.kill("SIGKILL"), STOP_MS);
        await once(worker, "close").finally(() => clearTimeout(timer));
      }),
    );
  }
}
