import type { Config, SweepInstance } from "../plan/sweep.ts";
import type { Profile } from "../protocol/messages.ts";

/** A run that had no result when the coordinator started. */
export interface Run {
  readonly id: number;
  readonly config: Config;
  readonly instance: SweepInstance;
  readonly seed: number;
  /** The run's place in the queue, while it is waiting. */
  ticket?: number;
}

/** What a run asks of a worker. */
export interface Needs {
  readonly threads: number;
  readonly command: boolean;
  /** The host on which its solver failed last, if it has. */
  readonly failedOn?: string;
}

/** Waiting runs with the same needs, first come first served. An entry is stale once its ticket is not its run's. */
interface Lane extends Needs {
  readonly runs: Run[];
  readonly tickets: number[];
  head: number;
}

export function canTake({ slots, allowsCommands }: Profile, { threads, command }: Needs): boolean {
  return threads <= slots && (allowsCommands || !command);
}

/** The runs that wait to be dealt. Finding one that suits a worker is as quick among a million as among ten. */
export class RunQueue {
  private readonly lanes = new Map<string, Lane>();
  private nextTicket = 0;

  add(run: Run, failedOn?: string): void {
    const needs = { threads: run.config.threads, command: run.config.command !== null, failedOn };
    const key = `${needs.threads} ${needs.command} ${failedOn ?? ""}`;
    const lane = this.lanes.get(key) ?? { ...needs, runs: [], tickets: [], head: 0 };
    this.lanes.set(key, lane);
    run.ticket = this.nextTicket++;
    lane.runs.push(run);
    lane.tickets.push(run.ticket);
  }

  remove(run: Run): void {
    run.ticket = undefined;
  }

  /** Takes the run that has waited longest among those that suit. */
  take(suits: (needs: Needs) => boolean): Run | undefined {
    let first: Lane | undefined;
    for (const lane of this.waitingLanes()) {
      if ((!first || lane.tickets[lane.head] < first.tickets[first.head]) && suits(lane)) first = lane;
    }
    const run = first?.runs[first.head];
    if (run) this.remove(run);
    return run;
  }

  /** The different needs among the waiting runs. */
  needs(): readonly Needs[] {
    return this.waitingLanes();
  }

  private waitingLanes(): Lane[] {
    for (const [key, lane] of this.lanes) {
      while (lane.head < lane.runs.length && lane.runs[lane.head].ticket !== lane.tickets[lane.head])
        lane.head++;
      if (lane.head === lane.runs.length) this.lanes.delete(key);
    }
    return [...this.lanes.values()];
  }
}
