import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { sum } from "@ihtc/basics";
import {
  AttemptWriter,
  explainStoreError,
  openForWriting,
  type RunRecord,
  readProgress,
  reopenRuns,
  runRecord,
  type Store,
  SweepLock,
  storedRuns,
  storedSweep,
} from "@ihtc/store";
import { type RunToStore, storeBasis, storeRuns } from "../plan/store-plan.ts";
import type { Config, PlanOptions, Sweep, SweepBasis, SweepInstance } from "../plan/sweep.ts";
import { readCoordinatorKeys } from "../protocol/keys.ts";
import { Listener } from "../protocol/listener.ts";
import { withoutRepeats } from "../without-repeats.ts";
import { Coordinator } from "./coordinator.ts";
import { Lifetime } from "./lifetime.ts";
import {
  hasRemoteWorkers,
  planOptionsOf,
  planWorkers,
  type SweepContext,
  type SweepOptions,
} from "./options.ts";
import { attemptWarner, runWarner } from "./run-warnings.ts";
import { startWorkers } from "./start-workers.ts";
import type { OpenRun } from "./state.ts";

/** A sweep with no runs of its own. Its configs are samples of those to come, by which the workers are chosen. */
type SweepHead = SweepBasis & Pick<Sweep, "configs">;

interface StoredSweep {
  readonly sweepId: number;
  /** As they are stored, which may differ from the user's files in their form. */
  readonly instances: readonly SweepInstance[];
  readonly withoutOutputs: (config: Config) => Config;
  /** The runs to begin with. */
  readonly runs: readonly OpenRun[];
}

const DEFAULT_LEASE_SECONDS = 30;
const LOCK_CHECK_SECONDS = 0.1;
const PROGRESS_SECONDS = 0.5;
/** Counting a million runs takes a while, and assigning them comes first. */
const PROGRESS_SHARE = 0.02;
const GOODBYE_MS = 500;

/** Opens a sweep, or resumes it, with an empty queue. The caller closes it. */
export function openSweep(head: SweepHead, options: SweepOptions): OpenSweep {
  return new OpenSweep(head, options, (db, planOptions) => {
    const basis = storeBasis(db, head, head.configs, planOptions);
    const runs = options.retryFailed ? [...storedRuns(db, basis.sweepId)] : [];
    const failedIds = runs.filter(({ status }) => status === "failed").map(({ id }) => id);
    if (failedIds.length > 0) reopenRuns(db, failedIds);
    return { ...basis, runs: [] };
  });
}

/** A sweep to which runs are added while it goes on. It keeps its workers until it is closed. */
export class OpenSweep {
  private readonly db: Store;
  private readonly stored: StoredSweep;
  private readonly context: SweepContext;
  private readonly ended: number[] = [];
  private readonly warnAbout: (run: RunRecord) => void;
  private hasStarted = false;

  /** `store` writes the sweep to the database, once that is locked. */
  constructor(head: SweepHead, given: SweepOptions, store: (db: Store, options: PlanOptions) => StoredSweep) {
    const options = { ...given, onWarning: withoutRepeats(given.onWarning) };
    const plan = planWorkers(head, options);
    const keys = options.keys === undefined ? undefined : readCoordinatorKeys(options.keys);
    const db = openForWriting(options.db);
    let lock: SweepLock | undefined;
    const closeStore = (): void => {
      db.close();
      lock?.release();
    };
    let attempts: AttemptWriter;
    try {
      lock = new SweepLock(db, head.name);
      this.stored = store(db, planOptionsOf(options));
      attempts = new AttemptWriter(db, this.stored.sweepId);
      attempts.stopAll();
    } catch (error) {
      closeStore();
      throw explainStoreError(error, options.db);
    }
    this.db = db;
    this.warnAbout = runWarner(options.onWarning);

    const lifetime = new Lifetime(options.signal);
    const listener = new Listener(
      (batch) => lifetime.attempt(() => coordinator.receive(batch)),
      (error) => lifetime.end(error),
    );
    const coordinator: Coordinator = new Coordinator(db, listener, {
      sameSolver: options.sameSolver ?? false,
      setsThreadVariables: storedSweep(db, head.name)?.setsThreadVariables === 1,
      sweepId: this.stored.sweepId,
      sweepName: head.name,
      retries: head.retries,
      leaseSeconds: options.leaseSeconds ?? DEFAULT_LEASE_SECONDS,
      isOpenToOthers: hasRemoteWorkers(options),
      warn: options.onWarning,
      onFailure: attemptWarner(options.onWarning),
      onEnd: ({ id }) => this.ended.push(id),
      onStep: () => lifetime.noteChange(),
    });
    for (const run of this.stored.runs) coordinator.runs.add(run);
    lifetime.defer(closeStore);
    lifetime.defer(() => attempts.checkpoint());
    lifetime.every(LOCK_CHECK_SECONDS, () => lock?.renew());
    lifetime.defer(() => listener.close());
    lifetime.defer(() => attempts.stopAll());
    this.context = { folder: dirname(head.source), options, plan, keys, listener, coordinator, lifetime };
  }

  /** How many of the added runs have not ended. */
  get unfinished(): number {
    return this.context.coordinator.runs.size;
  }

  /** The threads that the connected workers can run at once. */
  get slots(): number {
    return sum([...this.context.coordinator.workers.values()].map(({ profile }) => profile.slots));
  }

  /** Stores and queues runs, and returns their ids. One that is queued already, or has ended, is left as it is. */
  add(given: readonly RunToStore[]): number[] {
    const { coordinator } = this.context;
    const runs = given.map(({ config, instance: { name }, ...run }) => {
      const instance = this.stored.instances.find((stored) => stored.name === name);
      if (!instance) throw new Error(`The sweep was not opened with the instance "${name}"`);
      return { config: this.stored.withoutOutputs(config), instance, ...run };
    });
    return this.explainingErrors(() =>
      coordinator.step(() =>
        storeRuns(this.db, this.stored.sweepId, runs).map(({ id, status }, index) => {
          if (status === "pending") coordinator.runs.add({ id, ...runs[index] });
          return id;
        }),
      ),
    );
  }

  /** Kills and deletes those of the runs that have not ended. */
  cancel(runIds: readonly number[]): void {
    this.explainingErrors(() => this.context.coordinator.cancel(runIds));
  }

  /**
   * Starts the workers, but no more local ones than `maxRuns`. Yields the runs that have ended, each once, and an
   * empty list when only `slots` has changed. It ends only if the sweep is stopped.
   */
  async *results(maxRuns = Number.POSITIVE_INFINITY): AsyncGenerator<RunRecord[], void> {
    const { lifetime } = this.context;
    if (!this.hasStarted) await lifetime.attempt(() => this.start(maxRuns));
    for (let slots = 0; ; ) {
      await lifetime.until(() => this.ended.length > 0 || this.slots !== slots);
      this.explainingErrors(() => lifetime.throwIfFailed());
      if (lifetime.isOver && this.ended.length === 0) return;
      slots = this.slots;
      const ended = this.explainingErrors(() => this.ended.splice(0).map((id) => runRecord(this.db, id)));
      ended.forEach(this.warnAbout);
      yield ended;
    }
  }

  /** If no run is unfinished the workers are told so. Otherwise those that the user started wait for a resume. */
  async close(): Promise<void> {
    const { coordinator, lifetime, options } = this.context;
    await lifetime.attempt(async () => {
      if (this.unfinished > 0) return;
      coordinator.finish();
      // ZeroMQ may drop the last message before it closes, so workers get a moment to say goodbye.
      sleep(GOODBYE_MS, undefined, { ref: false }).then(() => lifetime.end());
      await lifetime.until(() => coordinator.workers.size === 0);
    });
    await lifetime.close().catch((error) => {
      throw explainStoreError(error, options.db);
    });
  }

  private async start(maxRuns: number): Promise<void> {
    this.hasStarted = true;
    const { plan, coordinator, lifetime, options } = this.context;
    const localWorkers = Math.min(plan.localWorkers, maxRuns);
    await startWorkers({ ...this.context, plan: { ...plan, localWorkers } });
    lifetime.every(coordinator.tickSeconds, () => coordinator.tick());
    if (!options.onProgress) return;
    const report = (): void => options.onProgress?.(readProgress(this.db, this.stored.sweepId));
    report();
    lifetime.every(PROGRESS_SECONDS, report, PROGRESS_SHARE);
    lifetime.defer(report);
  }

  private explainingErrors<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw explainStoreError(error, this.context.options.db);
    }
  }
}
