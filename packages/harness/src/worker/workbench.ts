import { sha256 } from "@ihtc/files";
import { LRUCache } from "lru-cache";
import { type Envelope, MAX_UNPACKED_BYTES, unpack } from "../protocol/framing.ts";
import type { Job, Profile, WorkerMessage } from "../protocol/messages.ts";
import { type Execute, failure, type Report } from "./execute.ts";

/** A run from the moment it is dealt until the coordinator releases it. */
interface Task {
  readonly job: Job;
  readonly cancel: AbortController;
  instance?: Buffer;
  started?: boolean;
  report?: Report;
  /** The latest heartbeat at the time when the task's fetch or report was last sent. */
  sentAfterBeat: number;
}

export interface WorkbenchHandlers {
  readonly execute: Execute;
  readonly send: (envelope: Envelope<WorkerMessage>) => void;
  readonly currentBeat: () => number;
  readonly onReport: (report: Report) => void;
  readonly onError: (error: unknown) => void;
}

/** The runs that a worker holds. Each waits for its instance, then for free slots, runs, and awaits release. */
export class Workbench {
  private readonly tasks = new Map<string, Task>();
  private readonly running = new Set<Promise<void>>();
  private readonly instances = new LRUCache<string, Buffer>({
    maxSize: 2 * MAX_UNPACKED_BYTES,
    sizeCalculation: (bytes) => bytes.length + 1,
  });
  private busySlots = 0;

  constructor(
    private readonly profile: Profile,
    private readonly handlers: WorkbenchHandlers,
  ) {}

  get leases(): string[] {
    return [...this.tasks.keys()];
  }

  accept(job: Job): void {
    if (this.tasks.has(job.lease)) return;
    const task: Task = {
      job,
      cancel: new AbortController(),
      instance: this.instances.get(job.instance),
      sentAfterBeat: 0,
    };
    this.tasks.set(job.lease, task);
    // A coordinator does not deal such runs, but the owner's word does not rest on that.
    if (job.command && !this.profile.allowsCommands) {
      this.finish(task, failure(job, "lost", "This worker was started without --allow-commands"));
    } else if (job.threads > this.profile.slots) {
      this.finish(task, failure(job, "lost", `This worker has only ${this.profile.slots} slots`));
    } else if (task.instance) {
      this.startWhatFits();
    } else {
      this.send(task);
    }
  }

  /** Bytes that do not have the promised hash are ignored, and so fetched again. */
  receiveInstance(hash: string, gzip: Buffer | undefined): void {
    const waiting = [...this.tasks.values()].filter((task) => task.job.instance === hash && !task.instance);
    const bytes = gzip && waiting.length > 0 ? unpack(gzip) : undefined;
    if (!bytes || sha256(bytes) !== hash) return;
    this.instances.set(hash, bytes);
    for (const task of waiting) task.instance = bytes;
    this.startWhatFits();
  }

  /** Forgets a run, and kills it if it is still going. */
  release(lease: string): void {
    this.tasks.get(lease)?.cancel.abort();
    this.tasks.delete(lease);
  }

  /** Messages keep their order, so once a later heartbeat is answered, an unanswered message is known lost. */
  resendLost(answeredBeat: number): void {
    for (const task of this.tasks.values()) {
      if (task.sentAfterBeat < answeredBeat) this.send(task);
    }
  }

  /** Kills every run, and waits until their processes and files are gone. */
  async clear(): Promise<void> {
    for (const lease of this.leases) this.release(lease);
    await Promise.all(this.running);
  }

  private send(task: Task): void {
    task.sentAfterBeat = this.handlers.currentBeat();
    if (task.report) this.handlers.send(task.report);
    else if (!task.instance) this.handlers.send({ message: { type: "fetch", sha256: task.job.instance } });
  }

  private startWhatFits(): void {
    for (const task of this.tasks.values()) {
      const fits = this.busySlots + task.job.threads <= this.profile.slots;
      if (task.started || task.report || !task.instance || !fits) continue;
      const running = this.run(task, task.instance).finally(() => this.running.delete(running));
      this.running.add(running);
    }
  }

  private async run(task: Task, instance: Buffer): Promise<void> {
    const { job, cancel } = task;
    task.started = true;
    this.busySlots += job.threads;
    try {
      const report = await this.handlers.execute(job, instance, cancel.signal);
      if (!cancel.signal.aborted) this.finish(task, report);
    } catch (error) {
      if (!cancel.signal.aborted) this.handlers.onError(error);
    }
    this.busySlots -= job.threads;
    this.startWhatFits();
  }

  private finish(task: Task, report: Report): void {
    task.report = report;
    this.send(task);
    this.handlers.onReport(report);
  }
}
