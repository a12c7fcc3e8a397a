import type { Envelope } from "../protocol/framing.ts";
import type { Job, Profile, WorkerMessage } from "../protocol/messages.ts";
import { Downloads, type Inputs } from "./downloads.ts";
import type { Execute } from "./execute.ts";
import { failure, type RunReport } from "./report.ts";

/** A run from the moment it is assigned until the coordinator releases it. */
interface AssignedRun {
  readonly job: Job;
  readonly cancel: AbortController;
  /** Set while it waits for free slots. */
  inputs?: Inputs;
  report?: RunReport;
  /** The latest heartbeat at the time when the report was last sent. */
  sentAfterBeat: number;
}

interface Handlers {
  readonly execute: Execute;
  readonly send: (envelope: Envelope<WorkerMessage>) => void;
  readonly currentBeat: () => number;
  readonly onReport: (report: RunReport) => void;
  readonly onError: (error: unknown) => void;
}

/** A worker's runs. Each waits for its inputs, then for free slots, runs, and awaits release. */
export class AssignedRuns {
  readonly downloads: Downloads;
  private readonly runs = new Map<string, AssignedRun>();
  private readonly running = new Set<Promise<void>>();
  private busySlots = 0;

  constructor(
    private readonly profile: Profile,
    private readonly handlers: Handlers,
  ) {
    const ask = (sha256: string): void => handlers.send({ message: { type: "fetch", sha256 } });
    this.downloads = new Downloads(ask, handlers.currentBeat);
  }

  get leases(): string[] {
    return [...this.runs.keys()];
  }

  accept(job: Job): void {
    if (this.runs.has(job.lease)) return;
    const run: AssignedRun = { job, cancel: new AbortController(), sentAfterBeat: 0 };
    this.runs.set(job.lease, run);
    // A coordinator does not assign such runs, but the worker does not rely on that.
    if ((job.command || job.env || job.files.length > 0) && !this.profile.allowsCommands) {
      this.finish(run, failure(job, "lost", "This worker was started without --allow-commands"));
    } else if (job.threads > this.profile.slots) {
      this.finish(run, failure(job, "lost", `This worker has only ${this.profile.slots} slots`));
    } else {
      this.downloads.inputsOf(job).then((inputs) => {
        run.inputs = inputs;
        this.startWhatFits();
      });
    }
  }

  /** Forgets a run, and kills it if it is still going. */
  release(lease: string): void {
    this.runs.get(lease)?.cancel.abort();
    this.runs.delete(lease);
  }

  /** Messages keep their order, so once a later heartbeat is answered, an unanswered message is known lost. */
  resendLost(answeredBeat: number): void {
    const runs = [...this.runs.values()];
    for (const run of runs) if (run.sentAfterBeat < answeredBeat) this.sendReport(run);
    this.downloads.askAgain(
      answeredBeat,
      runs.map(({ job }) => job),
    );
  }

  /** Kills every run, and waits until their processes and files are gone. */
  async clear(): Promise<void> {
    for (const lease of this.leases) this.release(lease);
    await Promise.all(this.running);
  }

  private startWhatFits(): void {
    for (const run of this.runs.values()) {
      if (!run.inputs || this.busySlots + run.job.threads > this.profile.slots) continue;
      const running = this.start(run, run.inputs).finally(() => this.running.delete(running));
      this.running.add(running);
    }
  }

  private async start(run: AssignedRun, inputs: Inputs): Promise<void> {
    const { job, cancel } = run;
    run.inputs = undefined;
    this.busySlots += job.threads;
    try {
      const report = await this.handlers.execute(job, inputs, cancel.signal);
      if (!cancel.signal.aborted) this.finish(run, report);
    } catch (error) {
      if (!cancel.signal.aborted) this.handlers.onError(error);
    }
    this.busySlots -= job.threads;
    this.startWhatFits();
  }

  private finish(run: AssignedRun, report: RunReport): void {
    run.report = report;
    this.sendReport(run);
    this.handlers.onReport(report);
  }

  private sendReport(run: AssignedRun): void {
    if (!run.report) return;
    run.sentAfterBeat = this.handlers.currentBeat();
    this.handlers.send(run.report);
  }
}
