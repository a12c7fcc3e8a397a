import type { MachineKind } from "@ihtc/store";
import { type Site, solverOf } from "./site.ts";
import type { OpenRun } from "./state.ts";

/** What a run asks of a worker. */
export interface Needs {
  readonly threads: number;
  readonly isCommand: boolean;
  readonly solver: string;
  readonly kind?: MachineKind;
  readonly begunBy?: OpenRun["begunBy"];
  readonly failedAt: readonly Site[];
  /** It waits only to learn whether it fails elsewhere too. */
  readonly isOutOfRetries: boolean;
}

/** Waiting runs with the same needs, first come first served. An entry is stale once its ticket is not its run's. */
interface Lane extends Needs {
  readonly runs: OpenRun[];
  readonly tickets: number[];
  head: number;
}

/** The runs that wait for a worker. Finding one that suits a worker is as quick among a million as among ten. */
export class RunQueue {
  private readonly lanes = new Map<string, Lane>();
  private nextTicket = 0;

  /** A run that is waiting already moves to the end. */
  add(run: OpenRun, isOutOfRetries = false): void {
    const { config, kind, begunBy, failedAt = [] } = run;
    const solver = solverOf(config);
    const key = `${config.threads} ${isOutOfRetries} ${failedAt.map(({ id }) => id).sort()} ${keyOfKind(kind)} ${begunBy} ${solver}`;
    const lane = this.lanes.get(key) ?? {
      ...{
        threads: config.threads,
        isCommand: config.command !== null,
        solver,
        kind,
        begunBy,
        failedAt,
        isOutOfRetries,
      },
      ...{ runs: [], tickets: [], head: 0 },
    };
    this.lanes.set(key, lane);
    run.ticket = this.nextTicket++;
    lane.runs.push(run);
    lane.tickets.push(run.ticket);
  }

  remove(run: OpenRun): void {
    run.ticket = undefined;
  }

  /** The run that has waited longest among those that suit, except those to skip. It stays in the queue. */
  first(suits: (needs: Needs) => boolean, skip?: ReadonlySet<OpenRun>): OpenRun | undefined {
    let first: OpenRun | undefined;
    let firstTicket = Number.POSITIVE_INFINITY;
    for (const lane of this.waitingLanes().filter(suits)) {
      let at = lane.head;
      while (at < lane.runs.length && (isStale(lane, at) || skip?.has(lane.runs[at]))) at++;
      if (lane.tickets[at] < firstTicket) [first, firstTicket] = [lane.runs[at], lane.tickets[at]];
    }
    return first;
  }

  /** The different needs among the waiting runs. */
  needs(): readonly Needs[] {
    return this.waitingLanes();
  }

  private waitingLanes(): Lane[] {
    for (const [key, lane] of this.lanes) {
      while (lane.head < lane.runs.length && isStale(lane, lane.head)) lane.head++;
      if (lane.head === lane.runs.length) this.lanes.delete(key);
    }
    return [...this.lanes.values()];
  }
}

function isStale({ runs, tickets }: Lane, at: number): boolean {
  return runs[at].ticket !== tickets[at];
}

/** Speeds within a few percent share a lane, which keeps the lanes few. */
function keyOfKind(kind: MachineKind | undefined): string {
  return kind ? `${Math.round(20 * Math.log(kind.speed ?? 0))} ${kind.cpu}` : "any";
}
