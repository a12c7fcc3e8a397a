import { randomUUID } from "node:crypto";
import type { Attempt } from "@ihtc/store";
import type { Config } from "../plan/sweep.ts";

/** This many different runs must fail in a row for their worker to count as failing. */
const FAILING_STREAK = 3;
/** After this many failures in a row a site is unreliable, or two broken ones would blame their runs for ever. */
const RELIABLE_FAILURES = 8;
/** Each rest is four times as long as the one before. */
const REST_SECONDS = { first: 5, longest: 600 };

/** What a worker may have or lack, whatever the parameters: a command, or our solver. */
export function solverOf({ command }: Config): string {
  return command?.join("\0") ?? "";
}

/**
 * Workers that work or fail alike. The sweep's local workers share a machine, a folder and an environment,
 * so they are one site, and so are the workers that follow each other on an ssh host.
 * Any other worker is a site of its own, even on the same host.
 */
export class Site {
  private readonly healthBySolver = new Map<string, SolverHealth>();

  readonly id = randomUUID();
  /** The machine's own name, known once a worker has joined. */
  host = "";

  constructor(readonly name: string) {}

  healthOf(solver: string): SolverHealth {
    const health = this.healthBySolver.get(solver) ?? new SolverHealth();
    this.healthBySolver.set(solver, health);
    return health;
  }
}

/** How well one solver works at one site. */
export class SolverHealth {
  /** The failed attempts since the last result, by run. */
  private readonly streak = new Map<number, Attempt[]>();
  private failuresInARow = 0;
  private hasSucceeded = false;
  private isUnfit = false;
  private othersSucceed = false;
  private restSeconds = 0;
  private restsUntil = 0;
  /** The first line of the streak's first error. */
  error = "";

  /** Either the site or the config is at fault, and it may be too early to tell which. */
  get isFailing(): boolean {
    return this.streak.size >= (this.isUnfit ? 1 : FAILING_STREAK);
  }

  /** It is failing at runs that another site can do. */
  get isBroken(): boolean {
    return this.isFailing && this.othersSucceed;
  }

  /** A failure here says something about the run. */
  get isReliable(): boolean {
    return this.hasSucceeded && !this.isFailing && this.failuresInARow < RELIABLE_FAILURES;
  }

  /** Nothing has failed here since the last result. */
  get hasNoFailures(): boolean {
    return this.failuresInARow === 0;
  }

  /** After each rest a failing site is tried again, so that one that was repaired comes back by itself. */
  isResting(now: number): boolean {
    return this.isFailing && now < this.restsUntil;
  }

  noteResult(): void {
    this.streak.clear();
    this.failuresInARow = 0;
    this.hasSucceeded = true;
    this.othersSucceed = false;
    this.restSeconds = 0;
    this.restsUntil = 0;
  }

  noteFailure(attempt: Attempt, isUnfit: boolean, error: string, now: number): void {
    if (this.streak.size === 0) this.error = error.split("\n")[0];
    this.streak.set(attempt.runId, [...(this.streak.get(attempt.runId) ?? []), attempt]);
    this.failuresInARow++;
    this.isUnfit = isUnfit;
    if (!this.isFailing || now < this.restsUntil) return;
    this.restSeconds = Math.min(REST_SECONDS.longest, 4 * this.restSeconds || REST_SECONDS.first);
    this.restsUntil = now + this.restSeconds;
  }

  noteResultElsewhere(runId: number): void {
    this.othersSucceed ||= this.streak.has(runId);
  }

  /** For a run that has proved to be at fault itself. */
  forgetFailuresOf(runId: number): void {
    if (!this.isBroken) this.streak.delete(runId);
  }

  /** Returns the failed attempts of a broken site, each of them once. */
  takeFailedAttempts(): Attempt[] {
    return this.isBroken ? [...this.streak.values()].flatMap((attempts) => attempts.splice(0)) : [];
  }
}
