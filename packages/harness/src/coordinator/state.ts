import type { Attempt, MachineKind } from "@ihtc/store";
import type { Config, SweepInstance } from "../plan/sweep.ts";
import type { Profile } from "../protocol/messages.ts";
import type { Site } from "./site.ts";

/** A run that waits, or is running. */
export interface OpenRun {
  readonly id: number;
  readonly config: Config;
  readonly instance: SweepInstance;
  readonly seed: number;
  /** Its place in the queue, while it waits. */
  ticket?: number;
  /** The kind of machine that does the other timed runs of its instance and seed. */
  kind?: MachineKind;
  /** The id of the worker that began those runs, since the coordinator started. */
  begunBy?: ConnectedWorker["id"];
  /** Where it has failed since the coordinator started. */
  failedAt?: readonly Site[];
}

/** A worker that the coordinator has heard from lately. */
export interface ConnectedWorker {
  readonly uid: string;
  /** Its row in the database. */
  readonly id: number;
  readonly profile: Profile;
  readonly site: Site;
  readonly leases: Map<string, Lease>;
  /** On the coordinator's clock, like the times of a lease. */
  heardAt: number;
  /** As of its latest heartbeat. */
  kind: MachineKind;
  /** How long it has lately had room for runs that wait for another kind of machine. */
  idleSeconds: number;
}

/** An attempt that is running. */
export interface Lease {
  readonly attempt: Attempt;
  readonly run: OpenRun;
  readonly holder: ConnectedWorker;
  readonly grantedAt: number;
  renewedAt: number;
}

/** The workers among which runs are shared out, at one moment. */
export interface WorkerPool {
  readonly workers: readonly ConnectedWorker[];
  readonly now: number;
  /** More may be about to join. */
  readonly areWorkersArriving: boolean;
}
