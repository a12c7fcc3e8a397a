import { counted, type Warn } from "@ihtc/basics";
import { canRun } from "./assign-runs.ts";
import type { Needs } from "./run-queue.ts";
import type { ConnectedWorker } from "./state.ts";

/** Warns of waiting runs that none of the workers can do. */
export function warnOfUnmetNeeds(needs: Needs, workers: readonly ConnectedWorker[], warn: Warn): void {
  const able = workers.filter((worker) => canRun(worker, needs));
  if (able.some(({ site }) => !site.healthOf(needs.solver).isBroken)) return;
  const what = `${needs.isCommand ? "a command" : "the solver"} on ${counted(needs.threads, "thread")}`;
  const flags = `--slots ${needs.threads}${needs.isCommand ? " --allow-commands" : ""}`;
  const awaited =
    able.length > 0 ? "a resting worker to be repaired, or for another" : `a worker with ${flags}`;
  warn(`No connected worker can run ${what}. Those runs wait for ${awaited}`);
}

interface SweepState {
  /** Nothing else is under way or waits. */
  readonly isIdle: boolean;
  /** A worker has joined lately, so others may be about to. */
  readonly areWorkersArriving: boolean;
}

/**
 * Whether runs that are out of retries should wait for a worker that has not joined yet. The first machine to
 * join may be the broken one, so what has failed there alone is kept for as long as that costs nothing.
 */
export function shouldWaitForAnotherHost(
  { solver, failedAt }: Needs,
  state: SweepState,
  warn: Warn,
): boolean {
  const [{ host }] = failedAt;
  const healths = failedAt.map((site) => site.healthOf(solver));
  if (failedAt.some((site) => site.host !== host) || healths.some(({ isReliable }) => isReliable))
    return false;
  const failing = healths.find(({ isFailing }) => isFailing);
  if (!failing) return !state.isIdle;
  warn(
    `Run after run fails on ${host}: ${failing.error}. ` +
      "They wait for another worker until the sweep has nothing else to do",
  );
  return !state.isIdle || state.areWorkersArriving;
}
