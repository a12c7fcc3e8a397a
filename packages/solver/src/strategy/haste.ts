import { paramDefinitions } from "../params/definitions.ts";
import { linear } from "../search/epoch.ts";
import type { SearchTask } from "./strategy.ts";

/** In moves per person. The parameters hold as given from the first on, and haste is full at the second. */
const UNHURRIED = 500_000;
const HURRIED = 100_000;

/** What full haste multiplies each parameter by. Second thoughts do not pay while first ones are unfinished. */
const IN_HASTE = {
  "pool.share": 1.3,
  "reshuffle.share": 0.5,
  "care.startTemperature": 0.75,
  "care.nurseMoves": 1.75,
};

/** The task with its parameters fitted to a budget that is short for the ward. */
export function hastened(task: SearchTask): SearchTask {
  const movesPerPerson = task.effort / task.ward.persons;
  const haste = Math.min(1, Math.log(UNHURRIED / movesPerPerson) / Math.log(UNHURRIED / HURRIED));
  if (haste <= 0) return task;
  const params = { ...task.params };
  for (const name of Object.keys(IN_HASTE) as (keyof typeof IN_HASTE)[]) {
    params[name] = Math.min(paramDefinitions[name].max, params[name] * linear([1, IN_HASTE[name]], haste));
  }
  return { ...task, params };
}
