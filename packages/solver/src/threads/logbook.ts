import { STEPS_PER_LEG } from "../search/leg.ts";
import type { Clock } from "../search/searcher.ts";

/** Per thread, how many rounds of moves each step had time for. */
export type Readings = readonly (readonly number[])[];

/** Writes down all that the clock decided in a run. In a replay, it decides in the clock's place. */
export class Logbook {
  readonly readings: number[][];
  private readonly clock: Clock;
  private readonly replayed: Readings | null;

  constructor(threads: number, clock: Clock, replayed: Readings | null) {
    this.readings = Array.from({ length: threads }, () => []);
    this.clock = clock;
    this.replayed = replayed;
  }

  /** Whether another leg is run. The first always is, so that there is a solution to return. */
  mayGoOn(hasSolution: boolean): boolean {
    if (!hasSolution) return true;
    if (this.replayed && this.readings[0].length >= this.replayed[0].length) return false;
    return this.clock.used(0) < 1;
  }

  /** The readings for a thread's next leg, or null if the clock is live. */
  recall(thread: number): readonly number[] | null {
    const next = this.readings[thread].length;
    return this.replayed?.[thread].slice(next, next + STEPS_PER_LEG) ?? null;
  }

  note(thread: number, rounds: readonly number[]): void {
    this.readings[thread].push(...rounds);
  }
}
