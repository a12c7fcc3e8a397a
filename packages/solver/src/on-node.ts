/** The solver as Node runs it: on worker threads, and with a replay record. */
import { setImmediate } from "node:timers/promises";
import { sha256 } from "@ihtc/disk";
import { formatSolution, type Instance, type OldSchedule } from "@ihtc/model";
import { nodeHost } from "./node/node-host.ts";
import { hashInputs, optionsToReplay } from "./node/replay.ts";
import { newReplayRecord, type ReplayRecord, usableReadings } from "./node/replay-record.ts";
import { type ReplanResult, replanOn } from "./replan.ts";
import type { ReplanOptions } from "./replanning/options.ts";
import type { ScheduleOptions } from "./run/options.ts";
import { type ScheduleResult, solveOn } from "./solve.ts";

export interface SolveOptions extends ScheduleOptions {
  /** Repeats a run. The record brings the budget, threads, seed and parameters. */
  readonly replay?: ReplayRecord;
}

export interface SolveResult extends ScheduleResult {
  readonly record: ReplayRecord;
}

const host = nodeHost(new URL("../dist/search-thread.js", import.meta.url));

/** Searches for a cheap feasible schedule, on worker threads. */
export async function solve(instance: Instance, options: SolveOptions = {}): Promise<SolveResult> {
  const startedAt = performance.now();
  const { replay, ...given } = { ...options, startedAt: options.startedAt ?? startedAt };
  // Its schema takes long to load, and most runs need none.
  if (replay) (await import("./node/read-replay-record.ts")).checkReplayRecord(replay);
  const wanted = replay ? optionsToReplay(replay, instance, given) : given;
  // The hashing waits until the threads have their first task, and is done while they search.
  const [{ result, settings, readings }, inputs] = await Promise.all([
    solveOn(host, instance, wanted, replay ? usableReadings(replay) : undefined),
    setImmediate().then(() => hashInputs(instance, given)),
  ]);

  const solution = sha256(formatSolution(instance, result.solution));
  if (replay && !result.interrupted && replay.solution !== solution)
    given.onWarning?.("the replay did not reproduce the recorded solution");
  const { scaledParams, stages } = result;
  return {
    ...result,
    record: newReplayRecord({ solution, ...inputs, ...settings, scaledParams, stages, readings }),
  };
}

/** Repairs an old schedule for the ward as it is today, with few changes. Its progress counts the changes in the cost. */
export function replan(
  instance: Instance,
  old: OldSchedule,
  options: ReplanOptions = {},
): Promise<ReplanResult> {
  return replanOn(host, instance, old, options);
}
