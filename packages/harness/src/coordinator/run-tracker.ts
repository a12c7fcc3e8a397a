import type { Warn } from "@ihtc/basics";
import type { Attempt, AttemptWriter, Ending } from "@ihtc/store";
import { assignRuns, candidatesFor, freeSlots } from "./assign-runs.ts";
import { countIdleTime, type RunGroups } from "./like-machines.ts";
import { type Needs, RunQueue } from "./run-queue.ts";
import type { Fault } from "./score.ts";
import { type Site, solverOf } from "./site.ts";
import type { ConnectedWorker, Lease, OpenRun, WorkerPool } from "./state.ts";

export interface TrackerSettings {
  readonly retries: number;
  readonly warn: Warn;
  /** An attempt has gone wrong, whether or not its run is tried again. */
  readonly onFailure: (lease: Lease, fault: Fault) => void;
  /** A run has its result, or is given up. */
  readonly onEnd: (run: OpenRun) => void;
}

/** A lost worker uses up no retry. This separate limit stops a run that kills its workers. */
const MAX_WORKERS_TRIED = 10;

/**
 * The state of every unfinished run, kept in step with the database. A run waits or is running.
 * It is running twice when a worker that was thought lost comes back: the first result wins.
 */
export class RunTracker {
  private readonly runs = new Map<number, OpenRun>();
  private readonly running = new Map<OpenRun, Set<Lease>>();
  private readonly queue = new RunQueue();

  constructor(
    private readonly attempts: AttemptWriter,
    private readonly settings: TrackerSettings,
    /** Needless while all workers are on one machine. */
    private readonly groups?: RunGroups,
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
    this.groups?.add(run);
    this.queue.add(run);
  }

  /** Stops tracking a run. Returns the attempts at it that were running. */
  remove(runId: number): Lease[] {
    const run = this.runs.get(runId);
    if (!run) return [];
    this.runs.delete(runId);
    this.groups?.remove(run);
    this.queue.remove(run);
    const leases = [...(this.running.get(run) ?? [])];
    for (const lease of leases) this.revoke(lease);
    return leases;
  }

  assign(pool: WorkerPool): Lease[] {
    const leases: Lease[] = [];
    assignRuns(this.queue, pool, (run, worker) => {
      leases.push(this.grant(this.attempts.begin(run.id, worker.id), run, worker, pool.now));
      for (const other of this.groups?.noteStart(run, worker, pool.workers) ?? []) {
        if (other.ticket !== undefined && !other.failedAt) this.queue.add(other);
      }
    });
    return leases;
  }

  /** Notes which workers have room for runs that wait for another kind of machine. */
  passTime(pool: WorkerPool, seconds: number): void {
    const keptIdle = this.queue.needs().flatMap((needs) => {
      const { all, alike } = candidatesFor(needs, pool);
      return [...all].filter((worker) => !alike.has(worker) && freeSlots(worker) >= needs.threads);
    });
    for (const worker of pool.workers) countIdleTime(worker, keptIdle.includes(worker), seconds);
  }

  /** Lets a worker go on with an attempt that was closed while it was away, if the run still needs it. */
  resume(attempt: Attempt, worker: ConnectedWorker, now: number): Lease | undefined {
    const run = this.runs.get(attempt.runId);
    if (!run || (attempt.ending !== "lost" && attempt.ending !== "stopped")) return undefined;
    this.attempts.reopen(attempt);
    return this.grant(attempt, run, worker, now);
  }

  /** Ends the attempt that gave its run's result. Returns the other attempts at it, which are cancelled. */
  succeed(lease: Lease, warning: string | null): Lease[] {
    const { attempt, run, holder } = lease;
    const duplicates = this.remove(run.id).filter((other) => other !== lease);
    for (const duplicate of duplicates) this.attempts.end(duplicate.attempt, "superseded");
    this.attempts.end(attempt, "finished", warning);
    this.attempts.setStatus(attempt, "done");
    this.settings.onEnd(run);

    holder.site.healthOf(solverOf(run.config)).noteResult();
    for (const site of run.failedAt ?? []) {
      site.healthOf(solverOf(run.config)).noteResultElsewhere(run.id);
      this.returnRunsIfBroken(site, run);
    }
    return duplicates;
  }

  /** Ends an attempt that went wrong at its worker, through a fault of the run or of the worker. */
  fail(lease: Lease, fault: Fault, now: number): void {
    const { ending, error } = fault;
    const { attempt, run, holder } = lease;
    const solver = solverOf(run.config);
    const failedAt = [...new Set(run.failedAt).add(holder.site)];
    const isAtFault = isRunAtFault({ solver, failedAt });
    run.failedAt = failedAt;
    holder.site.healthOf(solver).noteFailure(attempt, ending === "unfit", error, now);
    if (isAtFault) for (const site of failedAt) site.healthOf(solver).forgetFailuresOf(run.id);
    this.close(lease, ending, error);
    this.settings.onFailure(lease, fault);
    this.returnRunsIfBroken(holder.site, run);
  }

  /** Ends an attempt that gave no result. */
  close(lease: Lease, ending: Ending, error: string | null): void {
    const { attempt, run } = lease;
    this.revoke(lease);
    this.attempts.end(attempt, ending, error);
    if (this.running.has(run)) return;
    this.attempts.setStatus(attempt, "pending");
    if (ending === "stopped") this.queue.add(run);
    else this.requeue(run);
  }

  /**
   * Gives up the runs that are out of retries, unless another worker may yet show that theirs were at fault.
   * `mayWaitFor` says whether it is worth waiting for one to join.
   */
  giveUpFailedRuns(pool: WorkerPool, mayWaitFor: (needs: Needs, isIdle: boolean) => boolean): void {
    const waiting = this.queue.needs();
    const canContinue = (needs: Needs): boolean =>
      !needs.isOutOfRetries || (!isRunAtFault(needs) && candidatesFor(needs, pool).all.size > 0);
    const exhausted = waiting.filter((needs) => !canContinue(needs));
    const isIdle = this.running.size === 0 && exhausted.length === waiting.length;
    for (const needs of exhausted) {
      if (!isRunAtFault(needs) && mayWaitFor(needs, isIdle)) continue;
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
    const health = site.healthOf(solverOf(config));
    for (const attempt of health.takeFailedAttempts()) {
      this.attempts.markReturned(attempt);
      const run = this.runs.get(attempt.runId);
      if (run && !this.running.has(run)) this.requeue(run);
      this.settings.warn(
        `Resting the worker ${site.name}: runs of "${config.family}" fail there, but not elsewhere. ` +
          `They are given back, and use up no retry. It said: ${health.error}`,
      );
    }
  }

  private grant(attempt: Attempt, run: OpenRun, holder: ConnectedWorker, now: number): Lease {
    const lease = { attempt, run, holder, grantedAt: now, renewedAt: now };
    this.queue.remove(run);
    holder.leases.set(attempt.lease, lease);
    this.running.set(run, (this.running.get(run) ?? new Set()).add(lease));
    return lease;
  }

  private revoke(lease: Lease): void {
    lease.holder.leases.delete(lease.attempt.lease);
    const leases = this.running.get(lease.run);
    leases?.delete(lease);
    if (leases?.size === 0) this.running.delete(lease.run);
  }
}

/** Whether a run has failed on enough workers to show that the fault is its own. */
function isRunAtFault({ solver, failedAt }: Pick<Needs, "solver" | "failedAt">): boolean {
  if (failedAt.length >= MAX_WORKERS_TRIED) return true;
  return failedAt.length > 1 && failedAt.some((site) => site.healthOf(solver).isReliable);
}
