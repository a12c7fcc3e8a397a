// What a run had reached before it ended. Our solver's trace is checked against its result; a command's is its own claim.

import { loadSeconds, loadTrace, type Store, type TracePoint } from "@ihtc/store";
import type { Run, RunConfig } from "./experiment.ts";

export interface ProgressPoint extends TracePoint {
  /** False for the last point, which is the validated result, and for our own solver. */
  readonly isClaimed: boolean;
}

/** Another solver may report its current cost, which can rise. */
export function bestSoFar(trace: readonly TracePoint[]): TracePoint[] {
  let best = Number.POSITIVE_INFINITY;
  return trace.map(({ seconds, cost }) => {
    best = Math.min(best, cost);
    return { seconds, cost: best };
  });
}

/** The best cost over time, ending with the result. No claim counts for more than the result, so a bad run has no points. */
export function progressOf(db: Store, { id, cost }: Run, { command }: RunConfig): ProgressPoint[] {
  const end = loadSeconds(db, id);
  if (cost === null || end === null) return [];
  const earlier = bestSoFar(loadTrace(db, id))
    .filter(({ seconds }) => seconds < end)
    .map((point) => ({ ...point, cost: Math.max(point.cost, cost), isClaimed: command !== undefined }));
  return [...earlier, { seconds: end, cost, isClaimed: false }];
}
