import { InputError } from "@ihtc/basics";
import type { HostState } from "@ihtc/store";
import type { WorkerSetup } from "../coordinator/options.ts";
import { Site } from "../coordinator/site.ts";
import { pause } from "../pause.ts";
import type { SshHost } from "./hosts.ts";
import { readPortableWorker } from "./payload.ts";
import { runSession, type SessionEnd } from "./session.ts";

/** The wait before the next login, which doubles each time. Refused logins are rare, since a server may ban us for them. */
const RETRY_SECONDS = {
  dropped: { first: 0.5, longest: 0.5 },
  failed: { first: 1, longest: 30 },
  refused: { first: 10, longest: 300 },
} as const;

/** Keeps a worker going on each ssh host, and a record of how each host is doing. */
export class SshWorkers {
  private readonly worker = readPortableWorker();
  private readonly states = new Map<string, HostState>();
  /** The hosts that have done nothing but refuse. */
  private readonly refusals = new Map<string, string>();
  private hasAnyWorked = false;

  constructor(private readonly setup: WorkerSetup) {}

  start(): void {
    const { plan, lifetime } = this.setup;
    for (const { name } of plan.sshHosts)
      this.states.set(name, { host: name, state: "connecting", error: null });
    this.saveStates();
    lifetime.background(plan.sshHosts.map((host) => (stop) => this.keepWorking(host, stop)));
  }

  private async keepWorking(host: SshHost, stop: AbortSignal): Promise<void> {
    const site = new Site(host.name);
    for (let failures = 0; !stop.aborted; ) {
      const end = await this.logIn(host, site, stop);
      if (stop.aborted || this.setup.coordinator.isFinished) return;
      this.noteEnd(host, end);
      const { first, longest } = RETRY_SECONDS[end.kind];
      // Uneven waits keep many hosts behind one gateway from all logging in at once.
      await pause(Math.min(first * 2 ** failures, longest) * (0.5 + Math.random() / 2), stop);
      failures = end.kind === "dropped" ? 0 : failures + 1;
    }
  }

  private async logIn(host: SshHost, site: Site, stop: AbortSignal): Promise<SessionEnd> {
    const { options, lifetime } = this.setup;
    const show = (state: HostState["state"], news: string): Promise<void> =>
      lifetime.attempt(() => {
        this.setState({ host: host.name, state, error: null });
        options.onNotice?.(`${host.name}: ${news}`);
      });
    const onWorking = (): void => {
      this.hasAnyWorked = true;
      show("working", "the worker has joined");
    };
    const onSend = (what: string): unknown => show("installing", `sending ${what}`);
    try {
      return await runSession(this.setup, { host, site, worker: this.worker, onSend, onWorking }, stop);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      throw new InputError(
        code === "ENOENT" ? "--ssh needs ssh, which is not on the PATH" : `Cannot run ssh: ${message}`,
      );
    }
  }

  private noteEnd({ name }: SshHost, { kind, reason }: SessionEnd): void {
    const { plan, options } = this.setup;
    this.setState({ host: name, state: "down", error: reason });
    if (kind === "refused") this.refusals.set(name, `${name}: ${reason}`);
    else this.refusals.delete(name);
    const hasOtherWorkers = plan.localWorkers > 0 || plan.expectsOthers || options.slurm !== undefined;
    if (this.refusals.size === this.states.size && !this.hasAnyWorked && !hasOtherWorkers) {
      throw new InputError(["No host can do runs.", ...this.refusals.values()].join("\n"));
    }
    options.onWarning(`${name}: ${reason}. It will be tried again`);
  }

  private setState(state: HostState): void {
    this.states.set(state.host, state);
    this.saveStates();
  }

  private saveStates(): void {
    this.setup.coordinator.noteHosts([...this.states.values()]);
  }
}
