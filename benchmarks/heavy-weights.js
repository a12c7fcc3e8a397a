// Raises one weight to 1000, and holds the mean cost of three seeds against the best schedule that the solver
// finds for a milder value, rescored. Build first, then:
//   node benchmarks/heavy-weights.js MOVES WEIGHT[,WEIGHT...] INSTANCE...

import { parse } from "node:path";
import { readInstance, solve, validate } from "../dist/index.js";

/** @typedef {import("../dist/index.js").Instance} Instance */

const HEAVY = 1000;
const MILDER = [10, 40, 100];
const SEEDS = [1, 2, 3];
const [moves, weights, ...paths] = process.argv.slice(2);

/**
 * @param {Instance} instance
 * @param {string} weight
 * @returns {Promise<string>} The percentage by which the heavy weight's own schedules cost more.
 */
async function loss(instance, weight) {
  if (!(weight in instance.weights)) throw new Error(`The weights are ${Object.keys(instance.weights)}`);
  /** @type {(value: number) => Instance} */
  const weighted = (value) => ({ ...instance, weights: { ...instance.weights, [weight]: value } });
  /** @type {(value: number, seed: number) => Promise<number>} */
  const heavyCost = async (value, seed) => {
    const { solution } = await solve(weighted(value), { moves: Number(moves), threads: 1, seed });
    const { feasible, cost } = validate(weighted(HEAVY), solution);
    return feasible ? cost : Number.POSITIVE_INFINITY;
  };
  let [mean, best] = [0, Number.POSITIVE_INFINITY];
  for (const seed of SEEDS) mean += (await heavyCost(HEAVY, seed)) / SEEDS.length;
  for (const value of MILDER) best = Math.min(best, await heavyCost(value, 1));
  return `${(100 * (mean / best - 1)).toFixed(1)}% (${Math.round(mean)} against ${best})`;
}

for (const path of paths) {
  for (const weight of weights.split(","))
    console.log(parse(path).name, weight, await loss(readInstance(path), weight));
}
