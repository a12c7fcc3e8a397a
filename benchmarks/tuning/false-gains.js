// How often the verdict claims a gain when no parameter matters, in 200 simulated tunings.
// Build first, then: node benchmarks/tuning/false-gains.js

import { judgeFinalTest } from "../../packages/analysis/dist/index.js";
import { insightFrom } from "../../packages/tuner/dist/index.js";
import { taskFor, tuneOn } from "./ours.js";
import { instances, surfaces } from "./surfaces.js";

const TUNINGS = 200;
const RUNS = 150;

const surface = { space: surfaces.smooth.space, loss: () => 0, isLevel: true };
const defaults = { a: 1, b: 1, c: 0.5, d: 0.5, e: 10, f: 0.5 };

/**
 * The runs of a test come in pairs, the winner's first.
 * @param {import("../../packages/tuner/dist/index.js").Trial[]} test
 * @returns {Parameters<typeof judgeFinalTest>[0]}
 */
function experimentOf(test) {
  const config = { sweep: "", verified: true, budget: null, settings: "", builds: [] };
  return {
    sweeps: [],
    notes: [],
    configs: ["tuned", "default"].map((name) => ({ ...config, name, label: name })),
    instances: instances.map((_, at) => ({ label: `${at}`, record: null })),
    runs: test.map(({ instance, seed, result }, id) => {
      const cost = result?.cost ?? null;
      return { id, config: id % 2, instance, seed, cost, outcome: "feasible", overBudget: false };
    }),
  };
}

let gains = 0;
let named = 0;
for (let repeat = 1; repeat <= TUNINGS; repeat++) {
  const task = taskFor(surface, RUNS, repeat, defaults);
  const tuner = await tuneOn(surface, task);
  const best = (await tuner.recommend()) ?? defaults;
  const test = tuner.trials.filter(({ stage }) => stage === "test");
  if (test.length > 0 && judgeFinalTest(experimentOf(test), "tuned").improved) gains++;
  if ((await insightFrom(task.space, tuner.trials, best)).importance.length > 0) named++;
}
console.log(`Of ${TUNINGS} tunings, ${gains} claimed a gain, and ${named} named a parameter that mattered`);
