import { randomUUID } from "node:crypto";
import { cpus, hostname } from "node:os";
import { InputError, type Warn } from "@ihtc/basics";
import { usableCores } from "@ihtc/disk";
import { solverBuild } from "@ihtc/solver";
import { Connection } from "../protocol/connection.ts";
import { checkEndpoint } from "../protocol/endpoint.ts";
import type { Envelope } from "../protocol/framing.ts";
import type { WorkerKey } from "../protocol/keys.ts";
import { type CoordinatorMessage, heartbeatSeconds, MAX_SLOTS, type Profile } from "../protocol/messages.ts";
import { withoutRepeats } from "../without-repeats.ts";
import { AssignedRuns } from "./assigned-runs.ts";
import { type Execute, execute } from "./execute.ts";

export interface WorkerOptions {
  /** How many threads its runs may use together. The default is the number of cores. */
  readonly slots?: number;
  readonly key?: WorkerKey;
  readonly allowCommands?: boolean;
  /** Gives up after this many seconds without a coordinator. The default is to wait for ever. */
  readonly patience?: number;
  /** Kills its runs, gives them back, and resolves. */
  readonly signal?: AbortSignal;
  readonly onNotice?: Warn;
  readonly onWarning?: Warn;
}

/** Does the runs of the coordinator at `endpoint` until its sweep is finished. */
export function runWorker(endpoint: string, options: WorkerOptions = {}): Promise<void> {
  return new Worker(endpoint, { ...options, onWarning: withoutRepeats(options.onWarning) }).run();
}

/** What is assumed until a coordinator names its own lease time. */
const FIRST_LEASE_SECONDS = 10;
const GOODBYE_LINGER_MS = 500;

export class Worker {
  private readonly profile: Profile;
  private readonly runs: AssignedRuns;
  private connection?: Connection;
  private timer?: NodeJS.Timeout;
  private settle?: (error?: unknown) => void;
  private beat = 0;
  private leaseSeconds = FIRST_LEASE_SECONDS;
  private inContact = false;
  /** Counted in heartbeats sent, so that time spent frozen or asleep is not counted. */
  private silentSeconds = 0;
  private redials = 0;

  constructor(
    private readonly endpoint: string,
    private readonly options: WorkerOptions,
    private readonly id: string = randomUUID(),
    executeJob: Execute = execute,
  ) {
    this.profile = profileOf(options);
    this.runs = new AssignedRuns(this.profile, {
      execute: executeJob,
      send: (envelope) => this.connection?.send(envelope),
      currentBeat: () => this.beat,
      onReport: ({ message }) => {
        if (message.type === "failure") options.onWarning?.(`A run failed: ${message.error.split("\n")[0]}`);
      },
      onError: (error) => this.settle?.(error),
    });
  }

  async run(): Promise<void> {
    const { key, signal } = this.options;
    checkEndpoint(this.endpoint, key !== undefined, "--key FILE");
    if (signal?.aborted) return;
    this.options.onNotice?.(`Looking for the coordinator at ${this.endpoint}`);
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
      this.connection?.send({ message: { type: "goodbye" } });
      this.connection?.close(this.inContact ? GOODBYE_LINGER_MS : 0);
      await this.runs.clear();
    }
  }

  private dial(): void {
    const { key, onWarning } = this.options;
    this.connection?.close();
    this.connection = new Connection(this.endpoint, this.id, key, {
      onConnect: () => this.sendHeartbeat(),
      onMessage: (incoming) => {
        if ("problem" in incoming) onWarning?.(`Ignored a message from the coordinator: ${incoming.problem}`);
        else this.handle(incoming);
      },
      onDenied: () => this.refused("its key is not on the coordinator's allow-list"),
      onHandshakeError: () =>
        onWarning?.(
          `${this.endpoint} broke off the handshake. Is this worker's key from that coordinator's --keys?`,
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
      this.settle?.(new InputError(`No answer from a coordinator at ${this.endpoint} for ${patience} s`));
    } else if (this.silentSeconds > this.leaseSeconds * (this.redials + 1)) {
      if (this.inContact) onNotice?.("Lost the coordinator. Keeping its runs until it is back");
      this.inContact = false;
      // After a partition, TCP may take many minutes to notice that a connection is dead.
      this.redials++;
      this.dial();
    }
  }

  private sendHeartbeat(): void {
    const { profile, runs } = this;
    this.connection?.send({
      message: { type: "heartbeat", beat: ++this.beat, profile, leases: runs.leases },
    });
  }

  private refused(reason: string): void {
    this.settle?.(new InputError(`${this.endpoint} turned this worker away: ${reason}`));
  }
}

function profileOf({ slots = usableCores(), allowCommands = false }: WorkerOptions): Profile {
  if (!Number.isInteger(slots) || slots < 1 || slots > MAX_SLOTS) {
    throw new InputError(`--slots must be a whole number from 1 to ${MAX_SLOTS}`);
  }
  const label = (text: string): string =>
    text
      .replace(/\p{Cc}/gu, " ")
      .trim()
      .slice(0, 150);
  const host = label(hostname());
  return {
    name: `${host}:${process.pid}`,
    host,
    cpu: label(cpus()[0]?.model ?? "unknown"),
    node: process.versions.node,
    solverBuild,
    slots,
    allowsCommands: allowCommands,
  };
}
