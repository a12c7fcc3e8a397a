import { counted, type Warn } from "@ihtc/basics";
import { canTake } from "./dealing.ts";
import type { ConnectedWorker } from "./leases.ts";
import type { Needs } from "./run-queue.ts";

/** Warns of waiting runs that none of the workers can do. */
export function warnOfUnmetNeeds(needs: Needs, workers: readonly ConnectedWorker[], warn: Warn): void {
  const able = workers.filter((worker) => canTake(worker, needs));
  if (able.some(({ site }) => !site.recordWith(needs.solver).isBroken)) return;
  const what = `${needs.isCommand ? "a command" : "the solver"} on ${counted(needs.threads, "thread")}`;
  const flags = `--slots ${needs.threads}${needs.isCommand ? " --allow-commands" : ""}`;
  const remedy = able.length > 0 ? "a resting worker to be mended, or for another" : `a worker with ${flags}`;
  warn(`No connected worker can run ${what}. Those runs wait for ${remedy}`);
}

interface Moment {
  /** Nothing else is under way or waits. */
  readonly isIdle: boolean;
  /** A worker has joined lately, so others may be about to. */
  readonly areWorkersArriving: boolean;
}

/**
 * Whether runs that are out of retries should wait for a worker that has not joined yet. The first machine to
 * join may be the broken one, so what has failed there alone is kept for as long as that costs nothing.
 */
export function awaitsAnotherHost({ solver, failedAt }: Needs, moment: Moment, warn: Warn): boolean {
  const [{ host }] = failedAt;
  const records = failedAt.map((site) => site.recordWith(solver));
  if (failedAt.some((site) => site.host !== host) || records.some(({ isSound }) => isSound)) return false;
  const failing = records.find(({ isFailing }) => isFailing);
  if (!failing) return !moment.isIdle;
  warn(
    `Run after run fails on ${host}: ${failing.error}. ` +
      "They wait for another worker until the sweep has nothing else to do",
  );
  return !moment.isIdle || moment.areWorkersArriving;
}
