// Simulated solvers, whose best setting is known. Every tuner meets these through `simulate` alone.
// A loss is the logarithm of the cost, less that of the best setting: 0.01 is about 1%.

import { RandomSource } from "../../packages/basics/dist/index.js";

/**
 * @typedef {Record<string, number | string | boolean>} Setting
 * @typedef {{ min?: number, max?: number, log?: boolean, integer?: boolean, values?: string[],
 *   when?: Record<string, string> }} Range
 * @typedef {object} Surface
 * @property {Record<string, Range>} space As in a tuning file.
 * @property {(at: Record<string, number>, setting: Setting) => number} loss `at` maps each range to 0..1.
 * @property {(at: Record<string, number>) => number} [risk] The chance of an infeasible run.
 * @property {boolean} [isLevel] Takes away the instances' tilts.
 * @property {(random: RandomSource, loss: number) => number} [noise] In units of the instance's noise; else normal.
 */

/** Costs from 1,000 to 60,000, noise from 0.5% to 3%, and each with a mind of its own. */
export const instances = Array.from({ length: 12 }, (_, i) => ({
  scale: 1000 * 60 ** (((i * 5) % 12) / 11),
  noise: 0.005 * 6 ** (((i * 7) % 12) / 11),
  /** How strongly the setting acts. The mean is 1. */
  sensitivity: 0.5 + i / 11,
  /** Which way it would rather have the first parameter. The mean is 0. */
  tilt: 0.02 * Math.cos((2 * Math.PI * i * 5) / 12),
}));

/** An infeasible run counts as this many times the instance's best cost, in the regret and for the peers. */
export const PENALTY = 2;

export const unit = { min: 0, max: 1 };
export const rate = { min: 0.001, max: 10, log: true };
export const count = { min: 1, max: 100, integer: true };

/** @param {RandomSource} random */
export const normal = (random) =>
  Math.sqrt(-2 * Math.log(1 - random.fraction())) * Math.cos(2 * Math.PI * random.fraction());
/** Like x² near 0, but steep on one side and gentle on the other. @param {number} x */
const lopsided = (x) => (Math.exp(3 * x) - 1 - 3 * x) / 4.5;
/** A bowl with dents 0.2 apart. @param {number} x */
const dented = (x) => 0.12 * x ** 2 + 0.006 * (1 - Math.cos(10 * Math.PI * x));

/** @type {Record<string, Surface>} */
export const surfaces = {
  smooth: {
    space: { a: rate, b: rate, c: unit, d: unit, e: count, f: unit },
    loss: ({ a, b, c, d, e, f }) =>
      0.3 * (a - 0.62 + 0.6 * (b - 0.3)) ** 2 +
      0.15 * lopsided(b - 0.3) +
      0.2 * lopsided(0.75 - c) +
      0.1 * (d - 0.2 - 0.5 * (c - 0.75)) ** 2 +
      0.08 * (e - 1 / 3) ** 2 +
      0.04 * (f - 0.85) ** 2,
  },
  cliff: {
    space: { a: rate, b: unit, c: unit, d: count, e: unit },
    loss: ({ a, b, c, d, e }) =>
      0.06 * (2 - a - b) +
      0.1 * (a - b - 0.2) ** 2 +
      0.2 * lopsided(c - 0.35) +
      0.1 * (d - 2 / 3) ** 2 +
      0.05 * (e - 0.2) ** 2,
    risk: ({ a, b }) => 1 / (1 + Math.exp((1.1 - a - b) / 0.01)),
  },
  rugged: {
    space: { a: unit, b: rate, c: unit, d: unit },
    loss: ({ a, b, c, d }) => dented(a - 0.33) + dented(b - 0.71) + dented(c - 0.58) + dented(d - 0.16),
    noise: (random) => normal(random) * (random.chance(0.05) ? 4 : 1),
  },
  sparse: {
    space: Object.fromEntries(
      Array.from({ length: 30 }, (_, i) => [
        `p${i}`,
        [unit, rate, count, unit, { values: ["x", "y", "z"] }][i % 5],
      ]),
    ),
    loss: ({ p3, p11, p17, p25 }, { p29 }) =>
      0.25 * lopsided(p3 - 0.3) +
      0.2 * (p11 - 0.7 + 0.5 * (p3 - 0.3)) ** 2 +
      0.12 * (p17 - 2 / 9) ** 2 +
      0.1 * lopsided(0.8 - p25) +
      (p29 === "y" ? 0 : 0.015),
  },
  conditional: {
    space: {
      share: unit,
      mode: { values: ["tabu", "annealing", "descent"] },
      tenure: { ...count, when: { mode: "tabu" } },
      heat: { ...rate, when: { mode: "annealing" } },
      cooling: { ...unit, when: { mode: "annealing" } },
      start: { values: ["random", "greedy", "regret", "empty"] },
      restart: { values: ["no", "yes"] },
      patience: { ...rate, when: { restart: "yes" } },
    },
    // Tabu is the best mode on average, and annealing the best when it is well set.
    loss: ({ share, tenure, heat, cooling, patience }, { mode, start, restart }) =>
      0.15 * (share - (mode === "tabu" ? 0.6 : 0.35)) ** 2 +
      (mode === "tabu" ? 0.012 + 0.05 * (tenure - 0.2) ** 2 : 0) +
      (mode === "annealing" ? 0.3 * lopsided(heat - 0.4) + 0.15 * (cooling - 0.8) ** 2 : 0) +
      (mode === "descent" ? 0.04 : 0) +
      0.006 * ["regret", "greedy", "random", "empty"].indexOf(String(start)) +
      (restart === "yes" ? 0.1 * (patience - 0.65) ** 2 : 0.008),
  },
  // Most of the space is a bad and noisy plain, and a run is more often unlucky than lucky.
  funnel: {
    space: { a: rate, b: rate, c: unit, d: unit, e: unit },
    loss: ({ a, b, c, d, e }) =>
      0.3 *
      Math.tanh(
        5 * (a - 0.25) ** 2 + 4 * lopsided(b - 0.55) + 2 * (c - 0.8) ** 2 + 0.3 * Math.abs(d - 0.4) + 0.3 * e,
      ),
    noise: (random, loss) => (-Math.log(1 - random.fraction()) - 1) * (1 + 10 * loss),
  },
};

/** @param {Surface} surface @param {Setting} setting */
function locate({ space }, setting) {
  const places = Object.entries(space).map(([name, { min = 0, max = 1, log }]) => {
    const value = Number(setting[name]);
    return [name, log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min)];
  });
  return /** @type {Record<string, number>} */ (Object.fromEntries(places));
}

/**
 * The cost of one run, or null if it is infeasible.
 * @param {Surface} surface @param {Setting} setting @param {number} instance @param {RandomSource} random
 */
export function simulate(surface, setting, instance, random) {
  const { scale, noise, sensitivity, tilt } = instances[instance];
  const at = locate(surface, setting);
  if (random.chance(surface.risk?.(at) ?? 0)) return null;
  const loss = surface.loss(at, setting);
  const luck = surface.noise ? surface.noise(random, loss) : normal(random);
  return (
    scale * Math.exp(sensitivity * loss + (surface.isLevel ? 0 : tilt) * Object.values(at)[0] + noise * luck)
  );
}

/** @param {Surface} surface @param {Record<string, number>} at @param {Setting} setting */
function expectedLoss(surface, at, setting) {
  const risk = surface.risk?.(at) ?? 0;
  return (1 - risk) * surface.loss(at, setting) + risk * Math.log(PENALTY);
}

/** The best setting of the cliff lies on this line, a little before the edge. All other losses reach 0. */
const LEAST_ON_CLIFF = Math.min(
  ...Array.from({ length: 10_000 }, (_, i) => i / 10_000).map((b) =>
    expectedLoss(surfaces.cliff, { a: b + 0.2, b, c: 0.35, d: 2 / 3, e: 0.2 }, {}),
  ),
);

/**
 * By how many percent a setting costs more than the best, over all instances and without noise.
 * @param {Surface} surface @param {Setting} setting
 */
export function regret(surface, setting) {
  const least = surface.risk ? LEAST_ON_CLIFF : 0;
  return 100 * Math.expm1(expectedLoss(surface, locate(surface, setting), setting) - least);
}

/** The luck of one repeat. @param {number} repeat */
export const randomFor = (repeat) => new RandomSource(1000 + repeat);
