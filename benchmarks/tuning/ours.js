// Our tuner on a surface, as if on eight workers: it asks while seven runs are still under way.

import { Space, Tuner, whenAmong } from "../../packages/tuner/dist/index.js";
import { instances, randomFor, simulate } from "./surfaces.js";

/**
 * @import { Trial, TuningTask } from "../../packages/tuner/dist/index.js"
 * @import { Setting, Surface } from "./surfaces.js"
 */

const WORKERS = 8;

/** @param {Surface} surface @param {Setting} defaults */
function spaceOf({ space }, defaults) {
  return new Space(
    Object.entries(space).map(([name, { when, values, min = 0, max = 1, ...scale }]) => ({
      name,
      ...(values ? { values } : { min, max, ...scale }),
      default: defaults[name],
      when:
        when &&
        whenAmong(Object.fromEntries(Object.entries(when).map(([parent, value]) => [parent, [value]]))),
    })),
  );
}

/** @param {Surface} surface @param {number} runs @param {number} repeat @param {Setting} defaults @returns {TuningTask} */
export function taskFor(surface, runs, repeat, defaults = {}) {
  const budget = { total: runs, mostPerRun: 1, usualPerRun: 1 };
  return {
    space: spaceOf(surface, defaults),
    instances: instances.length,
    testInstances: 0,
    budget,
    seed: repeat,
  };
}

/** @param {Surface} surface @param {TuningTask} task */
export async function tuneOn(surface, task) {
  const tuner = new Tuner(task);
  const random = randomFor(task.seed);
  /** @type {Trial[]} */
  const underWay = [];
  for (;;) {
    const asked = underWay.length < WORKERS ? await tuner.ask() : [];
    underWay.push(...asked);
    if (asked.length > 0) continue;
    const trial = underWay.shift();
    if (!trial) return tuner;
    tuner.tell(trial, { cost: simulate(surface, trial.setting, trial.instance, random), spent: 1 });
  }
}
