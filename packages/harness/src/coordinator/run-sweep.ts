import { hostname } from "node:os";
import { dirname, join } from "node:path";
import { InputError, type Warn } from "@ihtc/files";
import { explainStoreError, openForWriting, type Store, storedRuns } from "@ihtc/store";
import { curveKeyPair } from "zeromq";
import { compareWithStore } from "../plan/compare.ts";
import { storePlan } from "../plan/store-plan.ts";
import { countRuns, mostThreads, type Sweep } from "../plan/sweep.ts";
import { reachableAt } from "../protocol/endpoint.ts";
import { type CoordinatorKeys, newWorkerKey, readCoordinatorKeys } from "../protocol/keys.ts";
import { Listener } from "../protocol/listener.ts";
import { withoutRepeats } from "../without-repeats.ts";
import { Coordinator } from "./coordinator.ts";
import { Ledger } from "./ledger.ts";
import { LocalWorkers } from "./local-workers.ts";
import { lockSweep } from "./lock.ts";
import { planStaffing, type Staffing, type SweepOptions } from "./options.ts";
import { Schedule } from "./schedule.ts";
import { Session } from "./session.ts";
import { cancelJob, isJobAlive, type SlurmOptions, submitWorkers } from "./slurm.ts";
import { readProgress } from "./status.ts";

/** The runs of the sweep file, those of earlier starts included. `left` is 0 unless the sweep was stopped. */
export interface SweepOutcome {
  readonly done: number;
  readonly failed: number;
  readonly left: number;
}

const DEFAULT_LEASE_SECONDS = 30;
const PROGRESS_SECONDS = 0.5;
/** Counting a million runs takes a while, and dealing them comes first. */
const PROGRESS_SHARE = 0.02;
const FAREWELL_MS = 500;
const SLURM_POLL_SECONDS = 30;

/** Does the runs of a sweep that the database has no result for. */
export async function runSweep(sweep: Sweep, given: SweepOptions): Promise<SweepOutcome> {
  const options = { ...given, onWarning: withoutRepeats(given.onWarning) };
  const staffing = planStaffing(sweep, options);
  const keys = options.keys === undefined ? undefined : readCoordinatorKeys(options.keys);
  const db = openForWriting(options.db);
  let unlock: (() => void) | undefined;
  try {
    unlock = lockSweep(db, sweep.name);
    await coordinate({ db, sweep, options, staffing, keys, session: new Session(options.signal) });
    // Closing does this too, but only if no reader has the file open.
    db.pragma("wal_checkpoint(PASSIVE)");
    const { done, failed } = compareWithStore(db, sweep);
    return { done, failed: failed.length, left: countRuns(sweep) - done - failed.length };
  } catch (error) {
    throw explainStoreError(error, options.db);
  } finally {
    db.close();
    unlock?.();
  }
}

interface Setting {
  readonly db: Store;
  readonly sweep: Sweep;
  readonly options: SweepOptions & { readonly onWarning: Warn };
  readonly staffing: Staffing;
  readonly keys?: CoordinatorKeys;
  readonly session: Session;
}

async function coordinate(setting: Setting): Promise<void> {
  const { db, options, session } = setting;
  const {
    retryFailed = false,
    leaseSeconds = DEFAULT_LEASE_SECONDS,
    onNotice,
    onProgress,
    onWarning: warn,
  } = options;

  const hasRemoteWorkers = setting.staffing.expectsOthers || Boolean(options.slurm);
  const { sweepId, sweep, done, missing, unwanted } = storePlan(db, setting.sweep, {
    retryFailed,
    hasRemoteWorkers,
    onWarning: warn,
  });
  const toDo = [...missing.values()].reduce((total, runs) => total + runs, 0);
  if (unwanted.length > 0) warn(`Dropped ${unwanted.length} unfinished runs that are not in the sweep file`);
  onNotice?.(`Sweep "${sweep.name}": ${countRuns(sweep)} runs, ${done} done already, ${toDo} to do`);
  const ledger = new Ledger(db, sweepId);
  ledger.transact(() => ledger.closeAll());
  if (toDo === 0) return;

  const schedule = new Schedule(ledger, sweep, storedRuns(db, sweepId), warn);
  const listener = new Listener();
  const coordinator = new Coordinator(listener, ledger, schedule, {
    sweepName: sweep.name,
    leaseSeconds,
    warn,
  });
  const endIfFinished = (): void => {
    if (!schedule.isFinished) return;
    // ZeroMQ may drop the last words before a hang-up, so workers get a moment to say goodbye.
    if (coordinator.hasWorkers) setTimeout(() => session.end(), FAREWELL_MS).unref();
    else session.end();
  };

  await session.run(async () => {
    session.defer(() => listener.close());
    session.defer(() => ledger.transact(() => ledger.closeAll()));
    const privateEndpoint = await listener.bindPrivate();
    await admitOthers(setting, listener, privateEndpoint);
    startLocalWorkers(setting, privateEndpoint, toDo, (uid, cause) => coordinator.evict(uid, cause));

    session.every(coordinator.tickSeconds, () => {
      coordinator.tick();
      endIfFinished();
    });
    if (onProgress) {
      const report = (): void => onProgress(readProgress(db, sweepId));
      report();
      session.every(PROGRESS_SECONDS, report, PROGRESS_SHARE);
      session.defer(report);
    }
    for (const stream of listener.streams()) {
      session.consume(stream, (batch) => {
        coordinator.receive(batch);
        endIfFinished();
      });
    }
  });
}

function startLocalWorkers(
  { sweep, options, staffing, session }: Setting,
  endpoint: string,
  runsToDo: number,
  evict: (uid: string, cause: string) => void,
): void {
  const order = { endpoint, slots: staffing.localSlots, allowCommands: options.allowCommands ?? false };
  const workers = new LocalWorkers(order, dirname(sweep.source), {
    onDeath: (uid, cause) => session.attempt(() => evict(uid, cause)),
    onError: (error) => session.end(error),
  });
  session.defer(() => workers.stop());
  for (let i = 0; i < Math.min(staffing.localWorkers, runsToDo); i++) workers.startOne();
}

/** Opens the way for workers on other machines, and for those that the user starts on this one. */
async function admitOthers(setting: Setting, listener: Listener, privateEndpoint: string): Promise<void> {
  const { options, staffing, keys } = setting;
  const { listen, slurm, onNotice, onWarning } = options;
  let endpoint = privateEndpoint;
  if (slurm) endpoint = await startSlurmWorkers(setting, slurm, listener);
  else if (listen) endpoint = reachableAt(await listener.bindPublic(listen, keys, onWarning), hostname());
  if (staffing.expectsOthers)
    onNotice?.(`Workers can join with: ihtc worker ${endpoint}${keys ? " --key FILE" : ""}`);
}

async function startSlurmWorkers(setting: Setting, slurm: SlurmOptions, listener: Listener): Promise<string> {
  const { db, sweep, options, staffing, session } = setting;
  const { listen = "tcp://0.0.0.0:*", allowCommands = false, onNotice, onWarning } = options;

  // The job gets a key of its own, which is never written to a file and is worthless afterwards.
  const pair = setting.keys ?? curveKeyPair();
  const key = newWorkerKey(pair);
  const admits = (publicKey: string): boolean =>
    publicKey === key.publicKey || Boolean(setting.keys?.admits(publicKey));
  const endpoint = reachableAt(await listener.bindPublic(listen, { ...pair, admits }, onWarning), hostname());

  const logFolder = join(dirname(db.name), "slurm");
  const threads = options.slots ?? mostThreads(sweep);
  const folder = dirname(sweep.source);
  const jobId = await submitWorkers({ ...slurm, endpoint, key, threads, allowCommands, folder, logFolder });
  session.defer(() => cancelJob(jobId).catch((error) => onWarning(`${error.message}. Run scancel ${jobId}`)));
  onNotice?.(
    `Submitted Slurm job ${jobId}: ${slurm.workers} workers will join at ${endpoint}, and log to ${logFolder}`,
  );

  session.every(SLURM_POLL_SECONDS, async () => {
    if (await isJobAlive(jobId)) return;
    const message = `Slurm job ${jobId} has ended, but the sweep has not. See ${logFolder}`;
    if (staffing.expectsOthers || staffing.localWorkers > 0) onWarning(message);
    else throw new InputError(`${message}, then run the same command again to resume`);
  });
  return endpoint;
}
