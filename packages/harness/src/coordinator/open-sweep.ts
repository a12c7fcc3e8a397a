import { EventEmitter, once } from "node:events";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  AttemptWriter,
  explainStoreError,
  lockSweep,
  openForWriting,
  type RunRecord,
  readProgress,
  reopenRuns,
  runRecord,
  runRecords,
  type Store,
  storedRuns,
} from "@ihtc/store";
import { storeBasis, storeRuns } from "../plan/store-plan.ts";
import type { Config, PlanOptions, Sweep, SweepInstance } from "../plan/sweep.ts";
import { readCoordinatorKeys } from "../protocol/keys.ts";
import { Listener } from "../protocol/listener.ts";
import { withoutRepeats } from "../without-repeats.ts";
import { Coordinator } from "./coordinator.ts";
import type { OpenRun } from "./leases.ts";
import { Lifetime } from "./lifetime.ts";
import { hasRemoteWorkers, planOptionsOf, planWorkers, type SweepOptions } from "./options.ts";
import { runWarner } from "./run-warnings.ts";
import { startWorkers, type WorkerSetup } from "./start-workers.ts";

/** A sweep with no runs of its own. Its configs are samples of those to come, by which the workers are chosen. */
type SweepHead = Omit<Sweep, "seeds">;

interface Opening {
  readonly sweepId: number;
  /** As they are stored, which may differ from the user's files in their form. */
  readonly instances: readonly SweepInstance[];
  readonly withoutOutputs: (config: Config) => Config;
  readonly runs: readonly OpenRun[];
}

const DEFAULT_LEASE_SECONDS = 30;
const PROGRESS_SECONDS = 0.5;
/** Counting a million runs takes a while, and dealing them comes first. */
const PROGRESS_SHARE = 0.02;
const FAREWELL_MS = 500;

/** Opens a sweep, or resumes it, with an empty queue. The caller closes it. */
export function openSweep(head: SweepHead, options: SweepOptions): OpenSweep {
  return new OpenSweep(head, options, (db, planOptions) => {
    const basis = storeBasis(db, head, head.configs, planOptions);
    if (options.retryFailed) {
      const failed = [...storedRuns(db, basis.sweepId)].filter(({ status }) => status === "failed");
      reopenRuns(
        db,
        failed.map(({ id }) => id),
      );
    }
    return { ...basis, runs: [] };
  });
}

/** A sweep to which runs are added while it goes on. It keeps its workers until it is closed. */
export class OpenSweep {
  private readonly db: Store;
  private readonly sweepId: number;
  private readonly instances: ReadonlyMap<string, SweepInstance>;
  private readonly withoutOutputs: Opening["withoutOutputs"];
  private readonly setup: WorkerSetup;
  private readonly ended: number[] = [];
  private readonly events = new EventEmitter();
  private readonly warnOf: (run: RunRecord) => void;
  private hasStarted = false;

  /** `store` writes the sweep to the database once it is locked, and returns its id and the runs to begin with. */
  constructor(head: SweepHead, given: SweepOptions, store: (db: Store, options: PlanOptions) => Opening) {
    const options = { ...given, onWarning: withoutRepeats(given.onWarning) };
    const plan = planWorkers(head, options);
    const keys = options.keys === undefined ? undefined : readCoordinatorKeys(options.keys);
    const db = openForWriting(options.db);
    let unlock = (): void => {};
    const closeStore = (): void => {
      db.close();
      unlock();
    };
    let opening: Opening;
    try {
      unlock = lockSweep(db, head.name);
      opening = store(db, planOptionsOf(options));
      new AttemptWriter(db, opening.sweepId).stopAll();
    } catch (error) {
      closeStore();
      throw explainStoreError(error, options.db);
    }
    this.db = db;
    this.warnOf = runWarner(options.onWarning);
    this.sweepId = opening.sweepId;
    this.instances = new Map(opening.instances.map((instance) => [instance.name, instance]));
    this.withoutOutputs = opening.withoutOutputs;

    const listener = new Listener();
    const coordinator = new Coordinator(db, listener, {
      sameSolver: options.sameSolver ?? false,
      sweepId: this.sweepId,
      sweepName: head.name,
      retries: head.retries,
      leaseSeconds: options.leaseSeconds ?? DEFAULT_LEASE_SECONDS,
      isOpenToOthers: hasRemoteWorkers(options),
      warn: options.onWarning,
      onEnd: ({ id }) => this.ended.push(id),
      onStep: () => this.events.emit("change"),
    });
    for (const run of opening.runs) coordinator.runs.add(run);
    const lifetime = new Lifetime(() => this.events.emit("change"), options.signal);
    lifetime.defer(closeStore);
    lifetime.defer(() => new AttemptWriter(db, this.sweepId).checkpoint());
    lifetime.defer(() => listener.close());
    lifetime.defer(() => new AttemptWriter(db, this.sweepId).stopAll());
    this.setup = { folder: dirname(head.source), options, plan, keys, listener, coordinator, lifetime };
  }

  /** How many of the added runs have not ended. */
  get unfinished(): number {
    return this.setup.coordinator.runs.size;
  }

  /** The threads that the connected workers can run at once. */
  get slots(): number {
    return [...this.setup.coordinator.workers.values()].reduce((sum, { profile }) => sum + profile.slots, 0);
  }

  /** The slots that the unfinished runs leave. While it is below zero, no worker waits for `add`. */
  get freeSlots(): number {
    return this.slots - this.setup.coordinator.runs.threads;
  }

  /** Every run in the database, those of earlier starts included. Only `add` puts one in the queue. */
  storedRuns(): RunRecord[] {
    return this.explaining(() => runRecords(this.db, this.sweepId));
  }

  /** Stores and queues runs, and returns their ids. One that is queued already, or has ended, is left as it is. */
  add(given: readonly Pick<OpenRun, "config" | "instance" | "seed">[]): number[] {
    const { coordinator } = this.setup;
    const runs = given.map(({ config, instance: { name }, seed }) => {
      const instance = this.instances.get(name);
      if (!instance) throw new Error(`The sweep was not opened with the instance "${name}"`);
      return { config: this.withoutOutputs(config), instance, seed };
    });
    return this.explaining(() =>
      coordinator.step(() =>
        storeRuns(this.db, this.sweepId, runs).map(({ id, status }, index) => {
          if (status === "pending") coordinator.runs.add({ id, ...runs[index] });
          return id;
        }),
      ),
    );
  }

  /** Kills and deletes those of the runs that have not ended. */
  cancel(runIds: readonly number[]): void {
    this.explaining(() => this.setup.coordinator.cancel(runIds));
  }

  /**
   * Starts the workers, but no more local ones than `mostRuns`. Yields the runs that have ended, each once, and an
   * empty list when only `slots` has changed. It ends only if the sweep is stopped.
   */
  async *results(mostRuns = Number.POSITIVE_INFINITY): AsyncGenerator<RunRecord[], void> {
    const { lifetime } = this.setup;
    if (!this.hasStarted) await lifetime.attempt(() => this.start(mostRuns));
    for (let slots = 0; ; ) {
      this.explaining(() => lifetime.throwIfFailed());
      if (this.ended.length > 0 || (this.slots !== slots && !lifetime.isOver)) {
        slots = this.slots;
        const ended = this.explaining(() => this.ended.splice(0).map((id) => runRecord(this.db, id)));
        ended.forEach(this.warnOf);
        yield ended;
      } else if (lifetime.isOver) return;
      else await once(this.events, "change");
    }
  }

  /** If no run is unfinished the workers are sent home. Otherwise those that the user started wait for a resume. */
  async close(): Promise<void> {
    const { coordinator, lifetime, options } = this.setup;
    await lifetime.attempt(async () => {
      if (this.unfinished > 0) return;
      coordinator.finish();
      // ZeroMQ may drop the last words before a hang-up, so workers get a moment to say goodbye.
      sleep(FAREWELL_MS, undefined, { ref: false }).then(() => lifetime.end());
      while (coordinator.workers.size > 0 && !lifetime.isOver) await once(this.events, "change");
    });
    await lifetime.close().catch((error) => {
      throw explainStoreError(error, options.db);
    });
  }

  private async start(mostRuns: number): Promise<void> {
    this.hasStarted = true;
    const { plan, listener, coordinator, lifetime, options } = this.setup;
    await startWorkers({
      ...this.setup,
      plan: { ...plan, localWorkers: Math.min(plan.localWorkers, mostRuns) },
    });
    lifetime.every(coordinator.tickSeconds, () => coordinator.tick());
    for (const stream of listener.streams()) lifetime.consume(stream, (batch) => coordinator.receive(batch));
    if (!options.onProgress) return;
    const report = (): void => options.onProgress?.(readProgress(this.db, this.sweepId));
    report();
    lifetime.every(PROGRESS_SECONDS, report, PROGRESS_SHARE);
    lifetime.defer(report);
  }

  private explaining<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw explainStoreError(error, this.setup.options.db);
    }
  }
}
