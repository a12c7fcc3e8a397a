import { InputError, type Warn } from "@ihtc/basics";
import type { HostState } from "@ihtc/store";
import type { SweepContext } from "../coordinator/options.ts";
import { Site } from "../coordinator/site.ts";
import { pause } from "../pause.ts";
import type { SshHost } from "./hosts.ts";
import { readPortableWorker } from "./payload.ts";
import { runSession, type SessionEnd } from "./session.ts";

/** The wait before the next login, which doubles each time. It is long after a refusal, for which a server may ban us. */
const RETRY_SECONDS = {
  dropped: { first: 0.5, longest: 0.5 },
  failed: { first: 1, longest: 30 },
  refused: { first: 10, longest: 300 },
} as const;
/** Messages that begin alike for this long are the same. Their ends may hold a port or a temporary name. */
const SAME_MESSAGE_LENGTH = 40;

/** A host during one sweep. */
interface TrackedHost extends SshHost {
  readonly site: Site;
  /** What the user has been told since its link last worked. */
  readonly told: Set<string>;
  state: HostState["state"];
  hasWorked: boolean;
  lastEnd?: SessionEnd;
}

/** Keeps a worker going on each ssh host, and a record of how each host is doing. */
export class SshWorkers {
  private readonly worker = readPortableWorker();
  private readonly hosts: readonly TrackedHost[];

  constructor(private readonly context: SweepContext) {
    this.hosts = context.plan.sshHosts.map((host) => ({
      ...{ ...host, site: new Site(host.name), told: new Set() },
      ...{ state: "connecting", hasWorked: false },
    }));
  }

  start(): void {
    this.saveStates();
    this.context.lifetime.background(this.hosts.map((host) => (stop) => this.keepWorking(host, stop)));
  }

  private async keepWorking(host: TrackedHost, stop: AbortSignal): Promise<void> {
    for (let failures = 0; !stop.aborted; ) {
      const end = await this.logIn(host, stop);
      if (stop.aborted || this.context.coordinator.isFinished) return;
      host.lastEnd = end;
      this.stopIfAllRefuse();
      if (end.kind === "dropped") host.told.clear();
      this.report(host, "down", `${end.reason}. It will be tried again`, this.context.options.onWarning);
      const { first, longest } = RETRY_SECONDS[end.kind];
      // Uneven waits keep many hosts behind one gateway from all logging in at once.
      await pause(Math.min(first * 2 ** failures, longest) * (0.5 + Math.random() / 2), stop);
      failures = end.kind === "dropped" ? 0 : failures + 1;
    }
  }

  private logIn(host: TrackedHost, stop: AbortSignal): Promise<SessionEnd> {
    const { options, lifetime } = this.context;
    const notice = (state: HostState["state"], news: string): Promise<void> =>
      lifetime.attempt(() => this.report(host, state, news, options.onNotice));
    const onSend = (what: string): unknown => notice("installing", `sending ${what}`);
    const onWorking = (): void => {
      host.hasWorked = true;
      notice("working", "the worker has joined");
    };
    const plan = { host, site: host.site, worker: this.worker, onSend, onWorking };
    return runSession(this.context, plan, stop).catch(({ code, message }: NodeJS.ErrnoException) => {
      throw new InputError(
        code === "ENOENT" ? "--ssh needs ssh, which is not on the PATH" : `Cannot run ssh: ${message}`,
      );
    });
  }

  private stopIfAllRefuse(): void {
    const { plan, options } = this.context;
    if (plan.localWorkers > 0 || plan.expectsOthers || options.slurm) return;
    if (this.hosts.some(({ hasWorked, lastEnd }) => hasWorked || lastEnd?.kind !== "refused")) return;
    const reasons = this.hosts.map(({ name, lastEnd }) => `${name}: ${lastEnd?.reason}`);
    throw new InputError(["No host can do runs.", ...reasons].join("\n"));
  }

  /** A host that fails in the same way at each login is reported once. */
  private report(host: TrackedHost, state: HostState["state"], news: string, tell: Warn | undefined): void {
    host.state = state;
    this.saveStates();
    const key = news.slice(0, SAME_MESSAGE_LENGTH);
    if (!host.told.has(key)) tell?.(`${host.name}: ${news}`);
    host.told.add(key);
  }

  private saveStates(): void {
    const states = this.hosts.map(({ name, state, lastEnd }) => ({
      ...{ host: name, state },
      error: (state === "down" && lastEnd?.reason) || null,
    }));
    const areSomeArriving = this.hosts.some(({ hasWorked, lastEnd }) => !hasWorked && !lastEnd);
    this.context.coordinator.noteHosts(states, areSomeArriving);
  }
}
