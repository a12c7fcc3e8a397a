import { solverBuild } from "@ihtc/solver";
import {
  AttemptWriter,
  deleteUnfinishedRuns,
  type Ending,
  type HostState,
  machinesOfGroups,
  packedInstance,
  type Store,
  saveEvidence,
  saveResult,
} from "@ihtc/store";
import { type Envelope, PROTOCOL } from "../protocol/framing.ts";
import type { Incoming, Listener } from "../protocol/listener.ts";
import {
  type CoordinatorMessage,
  type FailureMessage,
  heartbeatSeconds,
  type Profile,
  type ResultMessage,
  type WorkerMessage,
} from "../protocol/messages.ts";
import { Jobs } from "./jobs.ts";
import { RunGroups } from "./like-machines.ts";
import { shouldWaitForAnotherHost, warnOfUnmetNeeds } from "./missing-workers.ts";
import type { Needs } from "./run-queue.ts";
import { RunTracker, type TrackerSettings } from "./run-tracker.ts";
import { evidenceOf, Scorer } from "./score.ts";
import { Site } from "./site.ts";
import type { ConnectedWorker, Lease, WorkerPool } from "./state.ts";

interface CoordinatorSettings extends TrackerSettings {
  readonly sweepId: number;
  readonly sweepName: string;
  readonly leaseSeconds: number;
  readonly sameSolver: boolean;
  readonly setsThreadVariables: boolean;
  /** Whether workers besides the local ones may join. */
  readonly isOpenToOthers: boolean;
  /** Something may have changed, and is committed. */
  readonly onStep: () => void;
}

/** Workers keep the deadline. One that is this many seconds past twice the deadline is stuck itself. */
const STUCK_SECONDS = 300;
/** Workers that are started together arrive within this many seconds, or a lease if that is shorter. */
const ARRIVAL_SECONDS = 10;

/** Turns the workers' messages, and their silence, into changes of their runs. */
export class Coordinator {
  readonly workers = new Map<string, ConnectedWorker>();
  /** By worker. Whoever starts a worker may give it a site to share. */
  readonly sites = new Map<string, Site>();
  readonly runs: RunTracker;
  private readonly attempts: AttemptWriter;
  private readonly scorer = new Scorer();
  private readonly jobs: Jobs;
  private outbox: [string, Envelope<CoordinatorMessage>][] = [];
  /** Seconds, counted in ticks, so that a coordinator that wakes from sleep does not find everyone overdue. */
  private now = 0;
  private lastJoinAt = 0;
  private areHostsArriving = false;
  /** No more runs will come. */
  isFinished = false;

  constructor(
    private readonly db: Store,
    private readonly listener: Listener,
    private readonly settings: CoordinatorSettings,
  ) {
    this.attempts = new AttemptWriter(db, settings.sweepId);
    this.jobs = new Jobs(settings);
    const groups = settings.isOpenToOthers
      ? new RunGroups(machinesOfGroups(db, settings.sweepId))
      : undefined;
    this.runs = new RunTracker(this.attempts, settings, groups);
  }

  get leaseSeconds(): number {
    return this.settings.leaseSeconds;
  }

  get tickSeconds(): number {
    return heartbeatSeconds(this.settings.leaseSeconds);
  }

  /** Does the work and assigns runs. Messages are sent only after the commit, so a crash loses nothing that they say. */
  step<T>(work: () => T): T {
    this.outbox = [];
    const answer = this.attempts.transact(() => {
      this.attempts.markAlive();
      const answer = work();
      const pool = this.pool();
      this.runs.giveUpFailedRuns(pool, (needs, isIdle) => this.mayWaitForOthers(needs, pool, isIdle));
      for (const lease of this.runs.assign(pool)) {
        this.send(lease.holder.uid, { type: "run", job: this.jobs.jobOf(lease) });
      }
      return answer;
    });
    if (this.isFinished) for (const uid of this.workers.keys()) this.send(uid, { type: "finished" });
    for (const [uid, envelope] of this.outbox) this.listener.send(uid, envelope);
    this.settings.onStep();
    return answer;
  }

  receive(batch: Iterable<Incoming>): void {
    this.step(() => {
      for (const incoming of batch) this.handle(incoming);
    });
  }

  /** To be called every `tickSeconds`. */
  tick(): void {
    this.now += this.tickSeconds;
    this.runs.passTime(this.pool(), this.tickSeconds);
    this.step(() => {
      for (const worker of this.workers.values()) this.expire(worker);
    });
    // Workers that start together get a moment to arrive.
    if (this.workers.size === 0 || this.now <= this.lastJoinAt + this.tickSeconds) return;
    for (const needs of this.runs.waitingNeeds)
      warnOfUnmetNeeds(needs, [...this.workers.values()], this.settings.warn);
  }

  cancel(runIds: readonly number[]): void {
    this.step(() => {
      deleteUnfinishedRuns(this.db, this.settings.sweepId, runIds);
      for (const id of runIds) this.release(this.runs.remove(id));
    });
  }

  /** For a worker that is known to be dead, so that its runs need not wait for their leases to expire. */
  evict(uid: string, cause: string): void {
    const worker = this.workers.get(uid);
    if (worker) this.step(() => this.disconnect(worker, "lost", cause));
  }

  /** Stores the state of the ssh hosts, for those who watch the sweep. A host is arriving during its first login. */
  noteHosts(hosts: readonly HostState[], areSomeArriving: boolean): void {
    this.areHostsArriving = areSomeArriving;
    this.attempts.saveHosts(hosts);
  }

  /** Tells the workers, and any that come later, that no more runs will come. */
  finish(): void {
    this.isFinished = true;
    this.step(() => {});
  }

  private send(uid: string, message: CoordinatorMessage, ...files: Buffer[]): void {
    this.outbox.push([uid, { message, files }]);
  }

  private release(leases: readonly Lease[]): void {
    for (const { holder, attempt } of leases)
      this.send(holder.uid, { type: "release", lease: attempt.lease });
  }

  private handle(incoming: Incoming): void {
    if ("problem" in incoming) {
      if (incoming.protocol) this.refuse(incoming.from, `it speaks ${incoming.protocol}, not ${PROTOCOL}`);
      else this.settings.warn(`Ignored a message from a worker: ${incoming.problem}`);
      return;
    }
    const { from, message, files = [] } = incoming;
    const worker = this.workers.get(from);
    if (message.type === "heartbeat") this.onHeartbeat(from, message);
    // A worker must introduce itself first. It sends the rest again once its heartbeat is answered.
    else if (!worker) return;
    else if (message.type === "goodbye") this.disconnect(worker, "stopped", null);
    else if (message.type === "fetch") this.onFetch(worker, message.sha256);
    else this.onReport(worker, message, files);
  }

  private onHeartbeat(uid: string, { beat, profile, leases }: WorkerMessage & { type: "heartbeat" }): void {
    if (profile.solverBuild !== solverBuild) {
      this.refuse(
        uid,
        `${profile.name} has solver build ${profile.solverBuild}, but the sweep uses ${solverBuild}`,
      );
      return;
    }
    const worker = this.workers.get(uid) ?? this.connect(uid, profile);
    worker.heardAt = this.now;
    worker.kind = profile;
    for (const name of leases) {
      const lease = this.findLease(worker, name);
      if (lease) lease.renewedAt = this.now;
      else this.send(uid, { type: "release", lease: name });
    }
    const { sweepName: sweep, leaseSeconds } = this.settings;
    this.send(uid, { type: "heartbeat", beat, sweep, leaseSeconds });
  }

  private connect(uid: string, profile: Profile): ConnectedWorker {
    const site = this.sites.get(uid) ?? new Site(profile.name);
    // A worker that only comes back does not suggest that more are on their way.
    if (!site.host) this.lastJoinAt = this.now;
    site.host = profile.host;
    this.sites.set(uid, site);
    const id = this.attempts.connectWorker(uid, profile);
    const worker = {
      uid,
      id,
      profile,
      site,
      leases: new Map(),
      heardAt: this.now,
      kind: profile,
      idleSeconds: 0,
    };
    this.workers.set(uid, worker);
    return worker;
  }

  private onFetch({ uid }: ConnectedWorker, sha256: string): void {
    const gzip = this.jobs.pieceGzip(sha256) ?? packedInstance(this.db, this.settings.sweepId, sha256);
    if (gzip) this.send(uid, { type: "file", sha256 }, gzip);
  }

  private onReport(
    worker: ConnectedWorker,
    report: ResultMessage | FailureMessage,
    files: readonly Buffer[],
  ): void {
    this.send(worker.uid, { type: "release", lease: report.lease });
    const lease = this.findLease(worker, report.lease);
    if (!lease) return;
    saveEvidence(this.db, lease.attempt.id, evidenceOf(report));
    const outcome = this.scorer.score(lease.run, report, files);
    if ("ending" in outcome) {
      this.runs.fail(lease, outcome, this.now);
      return;
    }
    saveResult(this.db, lease.run.id, outcome);
    this.release(this.runs.succeed(lease, outcome.warning));
  }

  private findLease(worker: ConnectedWorker, name: string): Lease | undefined {
    if (worker.leases.has(name)) return worker.leases.get(name);
    const attempt = this.attempts.find(name, worker.id);
    return attempt && this.runs.resume(attempt, worker, this.now);
  }

  private refuse(uid: string, reason: string): void {
    this.send(uid, { type: "refused", reason: `${reason}. Install the same ihtc on both machines` });
    this.settings.warn(`Turned away a worker: ${reason}`);
  }

  private expire(worker: ConnectedWorker): void {
    const { leaseSeconds, warn } = this.settings;
    if (this.now - worker.heardAt > leaseSeconds) {
      warn(`Lost the worker ${worker.profile.name}. Its runs will be assigned again`);
      this.disconnect(worker, "lost", `Nothing was heard from the worker for ${leaseSeconds} s`);
    }
    for (const lease of worker.leases.values()) {
      if (this.now - lease.renewedAt > leaseSeconds) {
        this.runs.close(lease, "lost", "The run never reached the worker");
      } else if (this.now - lease.grantedAt > 2 * lease.run.config.deadline + STUCK_SECONDS) {
        const error = "The worker held the run long past its deadline";
        this.runs.fail(lease, { ending: "timeout", error }, this.now);
      }
    }
  }

  private disconnect(worker: ConnectedWorker, ending: Ending, cause: string | null): void {
    for (const lease of worker.leases.values()) this.runs.close(lease, ending, cause);
    this.workers.delete(worker.uid);
    this.attempts.disconnectWorker(worker.id);
  }

  private pool(): WorkerPool {
    const hasJoinedLately = this.now < this.lastJoinAt + Math.min(ARRIVAL_SECONDS, this.leaseSeconds);
    return {
      workers: [...this.workers.values()],
      now: this.now,
      areWorkersArriving: hasJoinedLately || this.areHostsArriving,
    };
  }

  private mayWaitForOthers(needs: Needs, { areWorkersArriving }: WorkerPool, isIdle: boolean): boolean {
    const { isOpenToOthers, warn } = this.settings;
    return isOpenToOthers && shouldWaitForAnotherHost(needs, { isIdle, areWorkersArriving }, warn);
  }
}
