import type { ConnectedWorker, OpenRun } from "./leases.ts";
import type { Needs, RunQueue } from "./run-queue.ts";
import type { TrackRecord } from "./site.ts";

/** Until a run has failed at this many sites, even one that is failing is asked: it may only have met bad runs. */
const OPINIONS = 3;

export function canTake({ profile }: ConnectedWorker, { threads, isCommand }: Needs): boolean {
  return threads <= profile.slots && (profile.allowsCommands || !isCommand);
}

/** The workers to which a run with these needs may go, busy or not. */
export function takersOf(needs: Needs, workers: readonly ConnectedWorker[], now: number): ConnectedWorker[] {
  const { solver, failedAt, isOutOfRetries } = needs;
  const recordOf = ({ site }: ConnectedWorker): TrackRecord => site.recordWith(solver);
  const able = workers.filter((worker) => canTake(worker, needs));
  // If the solver fails everywhere, resting would only put off the end of the sweep.
  const failsEverywhere = able.every((worker) => recordOf(worker).isFailing);
  const awake = able.filter((worker) => {
    const record = recordOf(worker);
    return !record.isResting(now) || (failsEverywhere && !record.isBroken);
  });
  if (failedAt.length === 0) return awake;

  const canSettleIt = (worker: ConnectedWorker): boolean => {
    const { isBroken, isFailing } = recordOf(worker);
    return !failedAt.includes(worker.site) && !isBroken && (!isFailing || failedAt.length < OPINIONS);
  };
  // A retry goes where it tells the most. The first of these weighs more than all that follow.
  const preferences: ((worker: ConnectedWorker) => boolean)[] = [
    (worker) => !recordOf(worker).isFailing,
    ({ site }) => !failedAt.includes(site),
    ({ site }) => failedAt.every(({ host }) => host !== site.host),
    (worker) => recordOf(worker).isSpotless,
  ];
  return preferences.reduce(
    (takers, isPreferred) => (takers.some(isPreferred) ? takers.filter(isPreferred) : takers),
    isOutOfRetries ? able.filter(canSettleIt) : awake,
  );
}

/**
 * Fills the workers' free slots in the order of the queue. A worker whose next run needs more slots than it
 * has free saves up for it, or else runs of few threads would always get in first. `deal` must lease the run.
 */
export function dealRuns(
  queue: RunQueue,
  workers: readonly ConnectedWorker[],
  now: number,
  deal: (run: OpenRun, worker: ConnectedWorker) => void,
): void {
  const takers = new Map<Needs, ReadonlySet<ConnectedWorker>>();
  const savedFor = new Set<OpenRun>();
  const next = (worker: ConnectedWorker, mostThreads: number): OpenRun | undefined => {
    const suits = (needs: Needs): boolean => {
      if (!takers.has(needs)) takers.set(needs, new Set(takersOf(needs, workers, now)));
      return needs.threads <= mostThreads && Boolean(takers.get(needs)?.has(worker));
    };
    // What failed elsewhere goes first, since it shows whether the run or the other worker is at fault.
    const failedElsewhere = ({ failedAt }: Needs): boolean =>
      failedAt.length > 0 && !failedAt.includes(worker.site);
    return (
      queue.first((needs) => failedElsewhere(needs) && suits(needs), savedFor) ?? queue.first(suits, savedFor)
    );
  };

  const turns = workers
    .map((worker) => ({ worker, free: freeSlots(worker), hasBegun: false, isSaving: false }))
    .filter(({ free }) => free > 0);
  while (turns.length > 0 && queue.needs().length > 0) {
    const [turn] = turns.sort((a, b) => b.free - a.free);
    if (turn.free === 0) return;
    const run = next(turn.worker, turn.isSaving ? turn.free : Number.POSITIVE_INFINITY);
    if (run && run.config.threads <= turn.free) {
      deal(run, turn.worker);
      turn.free -= run.config.threads;
      turn.hasBegun = true;
      continue;
    }
    if (run) savedFor.add(run);
    // Runs that begin together end at about the same time, so filling up now costs the larger run little.
    if (run && turn.hasBegun) turn.isSaving = true;
    else turns.shift();
  }
}

function freeSlots({ profile, leases }: ConnectedWorker): number {
  let free = profile.slots;
  for (const { run } of leases.values()) free -= run.config.threads;
  return free;
}
