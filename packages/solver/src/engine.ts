/** The solver with nothing from Node, for a browser's worker. A thread runs its first search fastest. */
import type { Instance, OldSchedule } from "@ihtc/model";
import { type ReplanResult, replanOn } from "./replan.ts";
import type { ReplanOptions } from "./replanning/options.ts";
import type { ScheduleOptions } from "./run/options.ts";
import { type ScheduleResult, solveOn } from "./solve.ts";
import { thisThread } from "./threads/this-thread.ts";

/** As `solve`, without a replay record. Under a time limit, `onCheckpoint` is called several times a second. */
export async function solveInThisThread(
  instance: Instance,
  options: Omit<ScheduleOptions, "threads"> = {},
): Promise<ScheduleResult> {
  return (await solveOn(thisThread, instance, { ...options, threads: 1 })).result;
}

/** As `replan`. Under a time limit, `onCheckpoint` is called several times a second. */
export function replanInThisThread(
  instance: Instance,
  old: OldSchedule,
  options: Omit<ReplanOptions, "threads"> = {},
): Promise<ReplanResult> {
  return replanOn(thisThread, instance, old, { ...options, threads: 1 });
}
