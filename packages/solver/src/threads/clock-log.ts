import { STEPS_PER_EPOCH } from "../search/epoch.ts";

/** Per thread, how many rounds of moves each step had time for. */
export type Readings = readonly (readonly number[])[];

/** Writes down all that the clock decided in a run. In a replay, it decides in the clock's place. */
export class ClockLog {
  readonly readings: number[][];
  private readonly replayed: Readings | null;

  constructor(threads: number, replayed: Readings | null) {
    this.readings = Array.from({ length: threads }, () => []);
    this.replayed = replayed;
  }

  replayedShare(): number {
    return this.replayed === null ? 0 : this.readings[0].length / Math.max(1, this.replayed[0].length);
  }

  isReplayOver(): boolean {
    return this.replayedShare() >= 1;
  }

  /** The readings for a thread's next epoch, or null if the clock is live. */
  recall(thread: number): readonly number[] | null {
    const next = this.readings[thread].length;
    return this.replayed?.[thread].slice(next, next + STEPS_PER_EPOCH) ?? null;
  }

  note(thread: number, rounds: readonly number[]): void {
    this.readings[thread].push(...rounds);
  }
}
