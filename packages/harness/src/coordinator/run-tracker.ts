import type { Warn } from "@ihtc/basics";
import type { Attempt, AttemptWriter, Ending } from "@ihtc/store";
import { dealRuns, takersOf } from "./dealing.ts";
import type { ConnectedWorker, Lease, OpenRun } from "./leases.ts";
import { type Needs, RunQueue } from "./run-queue.ts";
import type { Fault } from "./score.ts";
import { type Site, solverOf } from "./site.ts";

export interface TrackerSettings {
  readonly retries: number;
  readonly warn: Warn;
  /** A run has its result, or is given up. */
  readonly onEnd: (run: OpenRun) => void;
}

/** Machines fail through no fault of a run, so they have a bound of their own. It stops a run that kills them. */
const MAX_WORKERS_TRIED = 10;

/**
 * The state of every unfinished run, kept in step with the database. A run waits or is under way.
 * It is under way twice when a worker that was thought lost comes back: the first result wins.
 */
export class RunTracker {
  private readonly runs = new Map<number, OpenRun>();
  private readonly underWay = new Map<OpenRun, Set<Lease>>();
  private readonly queue = new RunQueue();
  /** Of all the unfinished runs together. */
  threads = 0;

  constructor(
    private readonly attempts: AttemptWriter,
    private readonly settings: TrackerSettings,
  ) {}

  get size(): number {
    return this.runs.size;
  }

  get waitingNeeds(): readonly Needs[] {
    return this.queue.needs();
  }

  add(run: OpenRun): void {
    if (this.runs.has(run.id)) return;
    this.runs.set(run.id, run);
    this.threads += run.config.threads;
    this.queue.add(run);
  }

  /** Stops tracking a run. Returns the attempts at it that were under way. */
  remove(runId: number): Lease[] {
    const run = this.runs.get(runId);
    if (!run) return [];
    this.runs.delete(runId);
    this.threads -= run.config.threads;
    this.queue.remove(run);
    const leases = [...(this.underWay.get(run) ?? [])];
    for (const lease of leases) this.revoke(lease);
    return leases;
  }

  deal(workers: readonly ConnectedWorker[], now: number): Lease[] {
    const leases: Lease[] = [];
    dealRuns(this.queue, workers, now, (run, worker) => {
      leases.push(this.grant(this.attempts.begin(run.id, worker.id), run, worker, now));
    });
    return leases;
  }

  /** Lets a worker go on with an attempt that was closed in its absence, if the run still needs it. */
  reinstate(attempt: Attempt, worker: ConnectedWorker, now: number): Lease | undefined {
    const run = this.runs.get(attempt.runId);
    if (!run || (attempt.ending !== "lost" && attempt.ending !== "stopped")) return undefined;
    this.attempts.reopen(attempt);
    return this.grant(attempt, run, worker, now);
  }

  /** Ends the attempt that gave its run's result. Returns the other attempts at it, which have become needless. */
  succeed(lease: Lease, warning: string | null): Lease[] {
    const { attempt, run, holder } = lease;
    const rivals = this.remove(run.id).filter((other) => other !== lease);
    for (const rival of rivals) this.attempts.end(rival.attempt, "superseded");
    this.attempts.end(attempt, "finished", warning);
    this.attempts.setStatus(attempt, "done");
    this.settings.onEnd(run);

    holder.site.recordWith(solverOf(run.config)).noteResult();
    for (const site of run.failedAt ?? []) {
      site.recordWith(solverOf(run.config)).noteResultElsewhere(run.id);
      this.returnRunsIfBroken(site, run);
    }
    return rivals;
  }

  /** Ends an attempt that went wrong at its worker, through a fault of the one or the other. */
  fail(lease: Lease, { ending, error }: Fault, now: number): void {
    const { attempt, run, holder } = lease;
    const solver = solverOf(run.config);
    const failedAt = [...new Set(run.failedAt).add(holder.site)];
    const isToBlame = isConfirmed({ solver, failedAt });
    run.failedAt = failedAt;
    holder.site.recordWith(solver).noteFailure(attempt, ending === "unfit", error, now);
    if (isToBlame) for (const site of failedAt) site.recordWith(solver).disregard(run.id);
    this.close(lease, ending, error);
    this.returnRunsIfBroken(holder.site, run);
  }

  /** Ends an attempt that gave no result. */
  close(lease: Lease, ending: Ending, error: string | null): void {
    const { attempt, run } = lease;
    this.revoke(lease);
    this.attempts.end(attempt, ending, error);
    if (this.underWay.has(run)) return;
    this.attempts.setStatus(attempt, "pending");
    if (ending === "stopped") this.queue.add(run);
    else this.requeue(run);
  }

  /**
   * Gives up the runs that are out of retries, unless another worker may yet show that theirs were at fault.
   * `mayWaitFor` says whether it is worth waiting for one to join.
   */
  giveUpHopeless(
    workers: readonly ConnectedWorker[],
    now: number,
    mayWaitFor: (needs: Needs, isIdle: boolean) => boolean,
  ): void {
    const waiting = this.queue.needs();
    const isAwaited = (needs: Needs): boolean =>
      !needs.isOutOfRetries || (!isConfirmed(needs) && takersOf(needs, workers, now).length > 0);
    const doubtful = waiting.filter((needs) => !isAwaited(needs));
    const isIdle = this.underWay.size === 0 && doubtful.length === waiting.length;
    for (const needs of doubtful) {
      if (!isConfirmed(needs) && mayWaitFor(needs, isIdle)) continue;
      const first = (): OpenRun | undefined => this.queue.first((other) => other === needs);
      for (let run = first(); run; run = first()) this.giveUp(run);
    }
  }

  private requeue(run: OpenRun): void {
    const { faults, losses } = this.attempts.countSetbacks(run.id);
    if (losses >= MAX_WORKERS_TRIED) this.giveUp(run);
    else this.queue.add(run, faults > this.settings.retries && run.failedAt !== undefined);
  }

  private giveUp(run: OpenRun): void {
    this.remove(run.id);
    this.attempts.giveUp(run.id);
    this.settings.onEnd(run);
  }

  private returnRunsIfBroken(site: Site, { config }: OpenRun): void {
    const record = site.recordWith(solverOf(config));
    for (const attempt of record.takeAttempts()) {
      this.attempts.markReturned(attempt);
      const run = this.runs.get(attempt.runId);
      if (run && !this.underWay.has(run)) this.requeue(run);
      this.settings.warn(
        `Resting the worker ${site.name}: runs of "${config.family}" fail there, but not elsewhere. ` +
          `They are given back, and use up no retry. It said: ${record.error}`,
      );
    }
  }

  private grant(attempt: Attempt, run: OpenRun, holder: ConnectedWorker, now: number): Lease {
    const lease = { attempt, run, holder, grantedAt: now, renewedAt: now };
    this.queue.remove(run);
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

/** Whether a run has failed widely enough for the fault to be its own. */
function isConfirmed({ solver, failedAt }: Pick<Needs, "solver" | "failedAt">): boolean {
  if (failedAt.length >= MAX_WORKERS_TRIED) return true;
  return failedAt.length > 1 && failedAt.some((site) => site.recordWith(solver).isSound);
}
