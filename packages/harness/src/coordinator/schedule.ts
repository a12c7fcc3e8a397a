import type { Warn } from "@ihtc/files";
import type { RunResult, StoredRun } from "@ihtc/store";
import type { Sweep } from "../plan/sweep.ts";
import type { Profile } from "../protocol/messages.ts";
import type { Attempt, Ending, Ledger } from "./ledger.ts";
import { type Needs, type Run, RunQueue } from "./run-queue.ts";

/** A worker that the coordinator has heard from lately. */
export interface Member {
  readonly uid: string;
  readonly id: number;
  readonly profile: Profile;
  readonly leases: Map<string, Lease>;
  /** On the coordinator's clock, like the times of a lease. */
  heardAt: number;
}

/** An attempt that is under way. */
export interface Lease {
  readonly attempt: Attempt;
  readonly run: Run;
  readonly holder: Member;
  readonly grantedAt: number;
  renewedAt: number;
}

/** Machines die through no fault of a run, so losses have a bound of their own. It stops a run that kills them. */
const MAX_LOSSES = 10;
const FAILURES_TOLD = 10;

/**
 * The state of every run that has no result, kept in step with the ledger. A run is waiting, under way,
 * or given up. It is under way twice when a worker that was thought lost comes back: the first result wins.
 */
export class Schedule {
  private readonly withoutResult = new Map<number, Run>();
  private readonly givenUp = new Set<Run>();
  private readonly underWay = new Map<Run, Set<Lease>>();
  private readonly queue = new RunQueue();
  private failures = 0;

  constructor(
    private readonly ledger: Ledger,
    private readonly sweep: Sweep,
    storedRuns: Iterable<StoredRun>,
    private readonly warn: Warn,
  ) {
    const configs = new Map(sweep.configs.map((config) => [config.name, config]));
    const instances = new Map(sweep.instances.map((instance) => [instance.name, instance]));
    for (const stored of storedRuns) {
      const config = configs.get(stored.config);
      const instance = instances.get(stored.instance);
      if (stored.status === "done" || !config || !instance) continue;
      const run = { id: stored.id, config, instance, seed: stored.seed, ticket: undefined };
      this.withoutResult.set(run.id, run);
      if (stored.status === "failed") this.givenUp.add(run);
    }

    // A shuffled order keeps a slow afternoon from falling on one config. Interrupted runs go last,
    // which gives their workers time to come back with them.
    const interrupted = ledger.interruptedRuns();
    const waiting = shuffle([...this.withoutResult.values()].filter((run) => !this.givenUp.has(run)));
    for (const run of waiting) if (!interrupted.has(run.id)) this.queue.add(run);
    for (const run of waiting) if (interrupted.has(run.id)) this.queue.add(run);
  }

  get isFinished(): boolean {
    return this.withoutResult.size === this.givenUp.size;
  }

  get waitingNeeds(): readonly Needs[] {
    return this.queue.needs();
  }

  /** The run of an attempt, unless it has its result already. */
  runOf(attempt: Attempt): Run | undefined {
    return this.withoutResult.get(attempt.runId);
  }

  deal(member: Member, suits: (needs: Needs) => boolean, now: number): Lease | undefined {
    const run = this.queue.take(suits);
    return run && this.grant(this.ledger.beginAttempt(run.id, member.id), run, member, now);
  }

  /** Lets a worker go on with an attempt that was closed in its absence, if the run still needs it. */
  reinstate(attempt: Attempt, member: Member, now: number): Lease | undefined {
    const run = this.runOf(attempt);
    if (!run || !wasCutOff(attempt) || this.isFinished) return undefined;
    this.givenUp.delete(run);
    this.queue.remove(run);
    this.ledger.reopenAttempt(attempt);
    return this.grant(attempt, run, member, now);
  }

  /** Stores the run's one result. Returns the other attempts at it, which have become needless. */
  succeed(lease: Lease, score: RunResult): Lease[] {
    this.revoke(lease);
    const rivals = [...(this.underWay.get(lease.run) ?? [])];
    for (const rival of rivals) {
      this.revoke(rival);
      this.ledger.endAttempt(rival.attempt, "superseded");
    }
    this.ledger.saveResult(lease.attempt, score);
    this.withoutResult.delete(lease.run.id);
    if (score.warning) this.warn(`${describe(lease)}: ${score.warning}. The validator's figures are stored`);
    return rivals;
  }

  /** Ends an attempt with no result. The run waits for another, or is given up. */
  fail(lease: Lease, ending: Ending, error: string | null): void {
    const { attempt, run, holder } = lease;
    this.revoke(lease);
    this.ledger.endAttempt(attempt, ending, error);
    if (this.underWay.has(run)) return;

    const { faults, losses } = this.ledger.countSetbacks(run.id);
    if (ending !== "stopped" && (faults > this.sweep.retries || losses >= MAX_LOSSES)) {
      this.givenUp.add(run);
      this.ledger.setStatus(attempt, "failed");
      if (++this.failures <= FAILURES_TOLD) this.warn(`${describe(lease)} failed: ${error?.split("\n")[0]}`);
      else this.warn("More runs have failed. The database has the error of each");
    } else {
      this.queue.add(run, ending === "lost" || ending === "stopped" ? undefined : holder.profile.host);
      this.ledger.setStatus(attempt, "pending");
    }
  }

  private grant(attempt: Attempt, run: Run, holder: Member, now: number): Lease {
    const lease = { attempt, run, holder, grantedAt: now, renewedAt: now };
    holder.leases.set(attempt.lease, lease);
    this.underWay.set(run, (this.underWay.get(run) ?? new Set()).add(lease));
    return lease;
  }

  private revoke(lease: Lease): void {
    lease.holder.leases.delete(lease.attempt.lease);
    const leases = this.underWay.get(lease.run);
    leases?.delete(lease);
    if (leases?.size === 0) this.underWay.delete(lease.run);
  }
}

function wasCutOff({ ending }: Attempt): boolean {
  return ending === "lost" || ending === "stopped";
}

function describe({ run, holder }: Lease): string {
  return `${run.config.name} on ${run.instance.name}, seed ${run.seed} (worker ${holder.profile.name})`;
}

function shuffle<T>(items: T[]): T[] {
  for (let last = items.length - 1; last > 0; last--) {
    const other = Math.floor(Math.random() * (last + 1));
    [items[last], items[other]] = [items[other], items[last]];
  }
  return items;
}
