import { cpus, hostname } from "node:os";
import { checkRange, InputError, optionRanges, type Warn } from "@ihtc/basics";
import { solverBuild } from "@ihtc/solver";
import type { Envelope } from "../protocol/framing.ts";
import type { Link, Route } from "../protocol/link.ts";
import { type CoordinatorMessage, heartbeatSeconds, type Job, type Profile } from "../protocol/messages.ts";
import { AssignedRuns } from "./assigned-runs.ts";
import type { Inputs } from "./downloads.ts";
import { type Execute, execute } from "./execute.ts";
import { machineSpeed } from "./machine-speed.ts";
import { coresForRuns, PinnedCores } from "./pinned-cores.ts";
import type { RunReport } from "./report.ts";

export interface WorkerOptions {
  /** How many threads its runs may use together. The default is the number of cores. */
  readonly slots?: number;
  /** The default is HOST:PID. */
  readonly name?: string;
  readonly allowCommands?: boolean;
  /** Gives each run cores of its own. */
  readonly pinCores?: boolean;
  /** Gives up after this many seconds without a coordinator. The default is to wait for ever. */
  readonly patience?: number;
  /** Kills its runs, gives them back, and resolves. */
  readonly signal?: AbortSignal;
  readonly onNotice?: Warn;
  readonly onWarning?: Warn;
}

/** The coordinator does not accept this worker. */
export class RefusedError extends InputError {}

/** What is assumed until a coordinator names its own lease time. */
const FIRST_LEASE_SECONDS = 10;
const GOODBYE_LINGER_MS = 500;

/** Does the runs of one coordinator until its sweep is finished. */
export class Worker {
  private readonly profile: Profile;
  private readonly runs: AssignedRuns;
  private readonly cores?: PinnedCores;
  private link?: Link;
  private timer?: NodeJS.Timeout;
  private settle?: (error?: unknown) => void;
  private beat = 0;
  private leaseSeconds = FIRST_LEASE_SECONDS;
  private inContact = false;
  /** Counted in heartbeats sent, so that time spent frozen or asleep is not counted. */
  private silentSeconds = 0;
  private redials = 0;

  constructor(
    private readonly route: Route,
    private readonly options: WorkerOptions,
    private readonly executeJob: Execute = execute,
  ) {
    this.profile = profileOf(options);
    this.cores = options.pinCores ? new PinnedCores() : undefined;
    this.runs = new AssignedRuns(this.profile, {
      execute: (job, inputs, signal) => this.doRun(job, inputs, signal),
      send: (envelope) => this.link?.send(envelope),
      currentBeat: () => this.beat,
      onReport: ({ message }) => {
        if (message.type === "failure") options.onNotice?.(`A run failed: ${message.error.split("\n")[0]}`);
      },
      onError: (error) => this.settle?.(error),
    });
  }

  async run(): Promise<void> {
    try {
      await this.cores?.reserve(this.profile.slots, this.options.onWarning);
      // The coordinator assigns timed runs by speed, so the first heartbeat must have it.
      await machineSpeed.refresh();
      await this.serve();
    } finally {
      this.cores?.release();
    }
  }

  private async serve(): Promise<void> {
    const { signal } = this.options;
    if (signal?.aborted) return;
    const leave = (): void => this.settle?.();
    signal?.addEventListener("abort", leave);
    try {
      await new Promise<void>((resolve, reject) => {
        this.settle = (error) => (error ? reject(error) : resolve());
        this.dial();
        this.scheduleTick();
      });
    } finally {
      signal?.removeEventListener("abort", leave);
      clearTimeout(this.timer);
      this.link?.send({ message: { type: "goodbye" } });
      this.link?.close(this.inContact ? GOODBYE_LINGER_MS : 0);
      await this.runs.clear();
    }
  }

  private async doRun(job: Job, inputs: Inputs, signal: AbortSignal): Promise<RunReport> {
    await machineSpeed.refresh();
    const speed = machineSpeed.value;
    const start = (processors?: number[]): Promise<RunReport> =>
      this.executeJob(job, inputs, signal, processors);
    const report = await (this.cores?.lend(job.threads, start) ?? start());
    return { ...report, message: { ...report.message, machineSpeed: speed } };
  }

  private dial(): void {
    const { onWarning } = this.options;
    this.link?.close();
    this.link = this.route.connect({
      onConnect: () => this.sendHeartbeat(),
      onMessage: (incoming) => {
        if ("problem" in incoming) onWarning?.(`Ignored a message from the coordinator: ${incoming.problem}`);
        else this.handle(incoming);
      },
      onDenied: () => this.refused("its key is not on the coordinator's allow-list"),
      onHandshakeError: () =>
        onWarning?.(
          `${this.route.name} broke off the handshake. Is this worker's key from that coordinator's --keys?`,
        ),
      onError: (error) => this.settle?.(error),
    });
  }

  private handle({ message, files }: Envelope<CoordinatorMessage>): void {
    this.silentSeconds = 0;
    this.redials = 0;
    switch (message.type) {
      case "heartbeat":
        this.leaseSeconds = message.leaseSeconds;
        if (!this.inContact) this.options.onNotice?.(`Working for the sweep "${message.sweep}"`);
        this.inContact = true;
        this.scheduleTick();
        this.runs.resendLost(message.beat);
        break;
      case "run":
        this.runs.accept(message.job);
        break;
      case "file":
        this.runs.downloads.receive(message.sha256, files?.[0]);
        break;
      case "release":
        this.runs.release(message.lease);
        break;
      case "refused":
        this.refused(message.reason);
        break;
      case "finished":
        this.options.onNotice?.("The sweep is finished");
        this.settle?.();
        break;
    }
  }

  private scheduleTick(): void {
    const seconds = heartbeatSeconds(this.leaseSeconds);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.scheduleTick();
      this.noteSilence(seconds);
      this.sendHeartbeat();
    }, seconds * 1000);
  }

  private noteSilence(seconds: number): void {
    const { patience = Number.POSITIVE_INFINITY, onNotice } = this.options;
    this.silentSeconds += seconds;
    if (this.silentSeconds > patience + (this.inContact ? seconds : 0)) {
      this.settle?.(new InputError(`No answer from a coordinator at ${this.route.name} for ${patience} s`));
    } else if (this.silentSeconds > this.leaseSeconds * (this.redials + 1)) {
      if (this.inContact) onNotice?.("Lost the coordinator. Keeping its runs until it is back");
      this.inContact = false;
      // After a partition, TCP may take many minutes to notice that a connection is dead.
      this.redials++;
      this.dial();
    }
  }

  private sendHeartbeat(): void {
    const profile = { ...this.profile, speed: machineSpeed.value };
    this.link?.send({
      message: { type: "heartbeat", beat: ++this.beat, profile, leases: this.runs.leases },
    });
  }

  private refused(reason: string): void {
    this.settle?.(new RefusedError(`${this.route.name} turned this worker away: ${reason}`));
  }
}

function profileOf({
  name,
  pinCores,
  slots = coresForRuns(pinCores),
  allowCommands = false,
}: WorkerOptions): Profile {
  checkRange("--slots", slots, optionRanges.slots);
  const label = (text: string): string =>
    text
      .replace(/\p{Cc}/gu, " ")
      .trim()
      .slice(0, 150);
  const host = label(hostname());
  return {
    name: name ?? `${host}:${process.pid}`,
    host,
    cpu: label(cpus()[0]?.model ?? "unknown"),
    node: process.versions.node,
    solverBuild,
    slots,
    allowsCommands: allowCommands,
  };
}
