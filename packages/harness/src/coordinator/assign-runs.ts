import type { Needs, RunQueue } from "./run-queue.ts";
import type { SolverHealth } from "./site.ts";
import type { ConnectedWorker, OpenRun } from "./state.ts";

/** Until a run has failed at this many sites, a failing site may try it too: it may only have had bad runs. */
const SITES_TO_ASK = 3;

export function canRun({ profile }: ConnectedWorker, { threads, isCommand }: Needs): boolean {
  return threads <= profile.slots && (profile.allowsCommands || !isCommand);
}

/** The workers to which a run with these needs may go, busy or not. */
export function candidatesFor(
  needs: Needs,
  workers: readonly ConnectedWorker[],
  now: number,
): ConnectedWorker[] {
  const { solver, failedAt, isOutOfRetries } = needs;
  const health = ({ site }: ConnectedWorker): SolverHealth => site.healthOf(solver);
  const able = workers.filter((worker) => canRun(worker, needs));
  // If the solver fails everywhere, resting would only delay the end of the sweep.
  const failsEverywhere = able.every((worker) => health(worker).isFailing);
  const active = able.filter((worker) => {
    return !health(worker).isResting(now) || (failsEverywhere && !health(worker).isBroken);
  });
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
  workers: readonly ConnectedWorker[],
  now: number,
  assign: (run: OpenRun, worker: ConnectedWorker) => void,
): void {
  const candidates = new Map<Needs, ReadonlySet<ConnectedWorker>>();
  const reserved = new Set<OpenRun>();
  const next = (worker: ConnectedWorker, maxThreads: number): OpenRun | undefined => {
    const suits = (needs: Needs): boolean => {
      if (!candidates.has(needs)) candidates.set(needs, new Set(candidatesFor(needs, workers, now)));
      return needs.threads <= maxThreads && Boolean(candidates.get(needs)?.has(worker));
    };
    // What failed elsewhere goes first, since it shows whether the run or the other worker is at fault.
    const failedElsewhere = ({ failedAt }: Needs): boolean =>
      failedAt.length > 0 && !failedAt.includes(worker.site);
    return (
      queue.first((needs) => failedElsewhere(needs) && suits(needs), reserved) ?? queue.first(suits, reserved)
    );
  };

  const turns = workers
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

function freeSlots({ profile, leases }: ConnectedWorker): number {
  let free = profile.slots;
  for (const { run } of leases.values()) free -= run.config.threads;
  return free;
}
