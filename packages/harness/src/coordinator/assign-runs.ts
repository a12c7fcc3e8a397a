import { hasIdledLongEnough, ofKind } from "./like-machines.ts";
import type { Needs, RunQueue } from "./run-queue.ts";
import type { SolverHealth } from "./site.ts";
import type { ConnectedWorker, OpenRun, WorkerPool } from "./state.ts";

/** Until a run has failed at this many sites, a failing site may try it too: it may only have had bad runs. */
const SITES_TO_ASK = 3;

/** The workers to which a run may go, busy or not, and those of them that are of the right kind. */
type Candidates = Readonly<Record<"all" | "alike", ReadonlySet<ConnectedWorker>>>;

export function canRun({ profile }: ConnectedWorker, { threads, isCommand }: Needs): boolean {
  return threads <= profile.slots && (profile.allowsCommands || !isCommand);
}

export function candidatesFor(needs: Needs, pool: WorkerPool): Candidates {
  const all = healthyWorkersFor(needs, pool);
  return { all: new Set(all), alike: new Set(ofKind(needs.kind, all, pool)) };
}

function healthyWorkersFor(needs: Needs, { workers, now }: WorkerPool): ConnectedWorker[] {
  const { solver, failedAt, isOutOfRetries } = needs;
  const health = ({ site }: ConnectedWorker): SolverHealth => site.healthOf(solver);
  const able = workers.filter((worker) => canRun(worker, needs));
  // If the solver fails everywhere, resting would only delay the end of the sweep.
  const failsEverywhere = able.every((worker) => health(worker).isFailing);
  const active = able.filter(
    (worker) => !health(worker).isResting(now) || (failsEverywhere && !health(worker).isBroken),
  );
  if (failedAt.length === 0) return active;

  const canShowWhoseFault = (worker: ConnectedWorker): boolean => {
    const { isBroken, isFailing } = health(worker);
    return !failedAt.includes(worker.site) && !isBroken && (!isFailing || failedAt.length < SITES_TO_ASK);
  };
  // A retry goes where it best shows whose fault it was. Each preference counts more than all that follow.
  const preferences: ((worker: ConnectedWorker) => boolean)[] = [
    (worker) => !health(worker).isFailing,
    ({ site }) => !failedAt.includes(site),
    ({ site }) => failedAt.every(({ host }) => host !== site.host),
    (worker) => health(worker).hasNoFailures,
  ];
  return preferences.reduce(
    (candidates, isPreferred) => (candidates.some(isPreferred) ? candidates.filter(isPreferred) : candidates),
    isOutOfRetries ? able.filter(canShowWhoseFault) : active,
  );
}

/**
 * Fills the workers' free slots in the order of the queue. A worker whose next run needs more slots than it
 * has free reserves them for it, or else runs of few threads would always get in first. `assign` must lease the run.
 */
export function assignRuns(
  queue: RunQueue,
  pool: WorkerPool,
  assign: (run: OpenRun, worker: ConnectedWorker) => void,
): void {
  const reserved = new Set<OpenRun>();
  const next = runChooser(queue, pool, reserved);
  const turns = pool.workers
    .map((worker) => ({ worker, free: freeSlots(worker), hasBegun: false, isReserving: false }))
    .filter(({ free }) => free > 0);
  while (turns.length > 0 && queue.needs().length > 0) {
    const [turn] = turns.sort((a, b) => b.free - a.free);
    if (turn.free === 0) return;
    const run = next(turn.worker, turn.isReserving ? turn.free : Number.POSITIVE_INFINITY);
    if (run && run.config.threads <= turn.free) {
      assign(run, turn.worker);
      turn.free -= run.config.threads;
      turn.hasBegun = true;
      continue;
    }
    if (run) reserved.add(run);
    // Runs that begin together end at about the same time, so filling up now costs the larger run little.
    if (run && turn.hasBegun) turn.isReserving = true;
    else turns.shift();
  }
}

/** Makes the function that finds a worker's next run, except for the reserved ones. */
function runChooser(
  queue: RunQueue,
  pool: WorkerPool,
  reserved: ReadonlySet<OpenRun>,
): (worker: ConnectedWorker, maxThreads: number) => OpenRun | undefined {
  const known = new Map<Needs, Candidates>();
  const candidatesOf = (needs: Needs): Candidates => {
    const candidates = known.get(needs) ?? candidatesFor(needs, pool);
    known.set(needs, candidates);
    return candidates;
  };
  const connected = new Set(pool.workers.map(({ id }) => id));
  /** A speed may be measured wrongly, so a group is left to the worker that began it while there is other work. */
  const isFree = ({ begunBy }: Needs): boolean => begunBy === undefined || !connected.has(begunBy);
  return (worker, maxThreads) => {
    const first = (among: keyof Candidates, isWanted = (_: Needs): boolean => true): OpenRun | undefined =>
      queue.first(
        (needs) => needs.threads <= maxThreads && isWanted(needs) && candidatesOf(needs)[among].has(worker),
        reserved,
      );
    const own =
      // What failed elsewhere goes first, since it shows whether the run or the other worker is at fault.
      first("alike", ({ failedAt }) => failedAt.length > 0 && !failedAt.includes(worker.site)) ??
      // Groups are finished before new ones are begun, so that no kind is left with a long list at the end.
      first("alike", ({ begunBy, failedAt }) => begunBy === worker.id && failedAt.length === 0) ??
      first("alike", (needs) => isFree(needs) && needs.kind !== undefined && needs.failedAt.length === 0) ??
      first("alike", isFree) ??
      first("alike");
    if (own) return own;
    const other = first("all");
    return other && hasIdledLongEnough(worker, other) ? other : undefined;
  };
}

export function freeSlots({ profile, leases }: ConnectedWorker): number {
  let free = profile.slots;
  for (const { run } of leases.values()) free -= run.config.threads;
  return free;
}
