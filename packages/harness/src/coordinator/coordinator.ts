import type { Warn } from "@ihtc/files";
import { solverBuild } from "@ihtc/solver";
import { type Envelope, PROTOCOL } from "../protocol/framing.ts";
import type { Incoming, Listener } from "../protocol/listener.ts";
import {
  type CoordinatorMessage,
  type FailureMessage,
  heartbeatSeconds,
  type Job,
  type ResultMessage,
  type WorkerMessage,
} from "../protocol/messages.ts";
import type { Ending, Ledger } from "./ledger.ts";
import { canTake, type Needs } from "./run-queue.ts";
import type { Lease, Member, Schedule } from "./schedule.ts";
import { evidenceOf, Scorer } from "./score.ts";

export interface CoordinatorSettings {
  readonly sweepName: string;
  readonly leaseSeconds: number;
  readonly warn: Warn;
}

/** Workers keep the deadline. One that is this many seconds past twice the deadline is stuck itself. */
const STUCK_SECONDS = 300;

/** Speaks the protocol: turns what workers say, and what they fail to say, into changes of the schedule. */
export class Coordinator {
  private readonly members = new Map<string, Member>();
  private readonly scorer = new Scorer();
  private outbox: [string, Envelope<CoordinatorMessage>][] = [];
  /** Seconds, counted in ticks, so that a coordinator that wakes from sleep does not find everyone overdue. */
  private now = 0;
  private lastJoinAt = 0;

  constructor(
    private readonly listener: Listener,
    private readonly ledger: Ledger,
    private readonly schedule: Schedule,
    private readonly settings: CoordinatorSettings,
  ) {}

  get tickSeconds(): number {
    return heartbeatSeconds(this.settings.leaseSeconds);
  }

  get hasWorkers(): boolean {
    return this.members.size > 0;
  }

  receive(batch: Iterable<Incoming>): void {
    this.step(() => {
      for (const incoming of batch) this.handle(incoming);
    });
  }

  /** To be called every `tickSeconds`. */
  tick(): void {
    this.now += this.tickSeconds;
    this.step(() => {
      for (const member of this.members.values()) this.expire(member);
    });
    // Workers that start together get a moment to arrive.
    if (this.hasWorkers && this.now > this.lastJoinAt + this.tickSeconds) this.reportUnfit();
  }

  /** For a worker that is known to be dead, so that its runs need not wait for their leases to expire. */
  evict(uid: string, cause: string): void {
    const member = this.members.get(uid);
    if (member) this.step(() => this.dismiss(member, "lost", cause));
  }

  /** Nothing is said before it is committed, so a crash at any moment breaks no promise to a worker. */
  private step(work: () => void): void {
    this.outbox = [];
    this.ledger.transact(() => {
      work();
      for (const member of this.members.values()) this.fill(member);
    });
    if (this.schedule.isFinished) {
      for (const uid of this.members.keys()) this.say(uid, { type: "finished" });
    }
    for (const [uid, envelope] of this.outbox) this.listener.send(uid, envelope);
  }

  private say(uid: string, message: CoordinatorMessage, ...files: Buffer[]): void {
    this.outbox.push([uid, { message, files }]);
  }

  private handle(incoming: Incoming): void {
    if ("problem" in incoming) {
      if (incoming.protocol) this.refuse(incoming.from, `it speaks ${incoming.protocol}, not ${PROTOCOL}`);
      else this.settings.warn(`Ignored a message from a worker: ${incoming.problem}`);
      return;
    }
    const { from, message, files = [] } = incoming;
    const member = this.members.get(from);
    if (message.type === "heartbeat") this.onHeartbeat(from, message);
    // A worker must introduce itself first. It sends the rest again once its heartbeat is answered.
    else if (!member) return;
    else if (message.type === "goodbye") this.dismiss(member, "stopped", null);
    else if (message.type === "fetch") this.onFetch(member, message.sha256);
    else this.onReport(member, message, files);
  }

  private onHeartbeat(uid: string, { beat, profile, leases }: WorkerMessage & { type: "heartbeat" }): void {
    if (profile.solverBuild !== solverBuild) {
      this.refuse(
        uid,
        `${profile.name} has solver build ${profile.solverBuild}, but the sweep uses ${solverBuild}`,
      );
      return;
    }
    let member = this.members.get(uid);
    if (!member) {
      member = {
        uid,
        id: this.ledger.connectWorker(uid, profile),
        profile,
        leases: new Map(),
        heardAt: this.now,
      };
      this.members.set(uid, member);
      this.lastJoinAt = this.now;
    }
    member.heardAt = this.now;
    for (const name of leases) {
      const lease = member.leases.get(name) ?? this.reinstate(member, name);
      if (lease) lease.renewedAt = this.now;
      else this.say(uid, { type: "release", lease: name });
    }
    const { sweepName: sweep, leaseSeconds } = this.settings;
    this.say(uid, { type: "heartbeat", beat, sweep, leaseSeconds });
  }

  private onFetch({ uid }: Member, instance: string): void {
    const gzip = this.ledger.instanceGzip(instance);
    if (gzip) this.say(uid, { type: "file", sha256: instance }, gzip);
  }

  private onReport(member: Member, report: ResultMessage | FailureMessage, files: readonly Buffer[]): void {
    this.say(member.uid, { type: "release", lease: report.lease });
    const lease = member.leases.get(report.lease) ?? this.reinstate(member, report.lease);
    if (!lease) return;
    this.ledger.results.saveEvidence(lease.attempt.id, evidenceOf(report));
    const verdict = this.scorer.score(lease.run, report, files);
    if ("ending" in verdict) {
      this.schedule.fail(lease, verdict.ending, verdict.error);
      return;
    }
    for (const { holder, attempt } of this.schedule.succeed(lease, verdict)) {
      this.say(holder.uid, { type: "release", lease: attempt.lease });
    }
  }

  private reinstate(member: Member, leaseName: string): Lease | undefined {
    const attempt = this.ledger.findAttempt(leaseName, member.id);
    return attempt && this.schedule.reinstate(attempt, member, this.now);
  }

  private refuse(uid: string, reason: string): void {
    this.say(uid, { type: "refused", reason: `${reason}. Install the same ihtc on both machines` });
    this.settings.warn(`Turned away a worker: ${reason}`);
  }

  private expire(member: Member): void {
    const { leaseSeconds, warn } = this.settings;
    if (this.now - member.heardAt > leaseSeconds) {
      warn(`Lost the worker ${member.profile.name}. Its runs will be dealt again`);
      this.dismiss(member, "lost", `Nothing was heard from the worker for ${leaseSeconds} s`);
    }
    for (const lease of member.leases.values()) {
      if (this.now - lease.renewedAt > leaseSeconds) {
        this.schedule.fail(lease, "lost", "The run never reached the worker");
      } else if (this.now - lease.grantedAt > 2 * lease.run.config.deadline + STUCK_SECONDS) {
        this.schedule.fail(lease, "timeout", "The worker held the run long past its deadline");
      }
    }
  }

  private dismiss(member: Member, ending: Ending, cause: string | null): void {
    for (const lease of member.leases.values()) this.schedule.fail(lease, ending, cause);
    this.members.delete(member.uid);
    this.ledger.disconnectWorker(member.id);
  }

  /** Deals runs to a worker until its slots are full. */
  private fill(member: Member): void {
    const { profile } = member;
    let free = profile.slots;
    for (const { run } of member.leases.values()) free -= run.config.threads;
    // A retry goes to another machine if there is one, so that one broken machine cannot fail every run.
    const suits = (needs: Needs): boolean =>
      needs.threads <= free &&
      canTake(profile, needs) &&
      !(needs.failedOn === profile.host && this.anyoneCanTake(needs, profile.host));
    while (free > 0) {
      const lease = this.schedule.deal(member, suits, this.now);
      if (!lease) return;
      free -= lease.run.config.threads;
      this.say(member.uid, { type: "run", job: jobOf(lease) });
    }
  }

  private anyoneCanTake(needs: Needs, exceptHost?: string): boolean {
    return [...this.members.values()].some(
      ({ profile }) => profile.host !== exceptHost && canTake(profile, needs),
    );
  }

  private reportUnfit(): void {
    for (const needs of this.schedule.waitingNeeds) {
      if (this.anyoneCanTake(needs)) continue;
      const flags = `--slots ${needs.threads}${needs.command ? " --allow-commands" : ""}`;
      const what = `${needs.command ? "a command" : "the solver"} on ${needs.threads} thread${needs.threads > 1 ? "s" : ""}`;
      this.settings.warn(`No connected worker can run ${what}. Those runs wait for a worker with ${flags}`);
    }
  }
}

function jobOf({ attempt, run }: Lease): Job {
  const { threads, timeLimit, moves, deadline, givenParams: params, command } = run.config;
  const { seed, instance } = run;
  return {
    lease: attempt.lease,
    instance: instance.sha256,
    seed,
    threads,
    timeLimit,
    moves,
    deadline,
    params,
    command,
  };
}
