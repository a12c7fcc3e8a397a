// How often the verdict claims a gain when no parameter matters, in 200 simulated tunings.
// Build first, then: node benchmarks/tuning/false-gains.js

import { judge } from "../../packages/tuning/dist/verdict.js";
import { taskFor, tuneOn } from "./ours.js";
import { surfaces } from "./surfaces.js";

const TUNINGS = 200;
const RUNS = 150;

const surface = { space: surfaces.smooth.space, loss: () => 0, isLevel: true };
const defaults = { a: 1, b: 1, c: 0.5, d: 0.5, e: 10, f: 0.5 };

let gains = 0;
let named = 0;
for (let repeat = 1; repeat <= TUNINGS; repeat++) {
  const task = taskFor(surface, RUNS, repeat, defaults);
  const tuner = await tuneOn(surface, task);
  const best = (await tuner.recommend()) ?? defaults;
  if (judge(task, tuner.trials, best).improved) gains++;
  if ((await tuner.explain(best)).importance.length > 0) named++;
}
console.log(`Of ${TUNINGS} tunings, ${gains} claimed a gain, and ${named} named a parameter that mattered`);
