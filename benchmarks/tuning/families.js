// Rough surfaces, drawn at random, so that there is no fixed surface to fit a tuner to. The least loss of each is 0.

import { RandomSource, sum } from "../../packages/basics/dist/index.js";
import { count, normal, rate, unit } from "./surfaces.js";

/** @import { Range, Surface } from "./surfaces.js" */

/** @param {string} prefix @param {number} length */
const names = (prefix, length) => Array.from({ length }, (_, at) => `${prefix}${at}`);

/** @param {string[]} parameters @param {() => Range} draw */
const spaceOf = (parameters, draw) => Object.fromEntries(parameters.map((name) => [name, draw()]));

/** Student's t. With two or three degrees of freedom, some runs are far out. @param {RandomSource} random @param {number} freedom */
const studentT = (random, freedom) =>
  normal(random) / Math.sqrt(sum(Array.from({ length: freedom }, () => normal(random) ** 2)) / freedom);

/** Staircases in the numbers, and a few categorical parameters that help much only in one combination. One by one, other values look better. @param {RandomSource} random @returns {Surface} */
function plateaus(random) {
  const stairs = names("x", random.integer(3, 4)).map((name) => ({
    name,
    best: random.between(0.1, 0.9),
    width: random.between(0.1, 0.25),
    height: random.between(0.006, 0.02),
  }));
  const keyCount = random.integer(2, 4);
  const keys = names("k", keyCount).map((name) => {
    const values = names("v", random.integer(6 - keyCount, [6, 4, 3][keyCount - 2]));
    return { name, values, best: random.pick(values), lure: random.pick(values) };
  });
  const gain = random.between(0.02, 0.05);
  const lureGain = (random.between(0, 0.4) * gain) / keyCount;
  return {
    space: {
      ...spaceOf(names("x", stairs.length + 1), () => random.pick([unit, rate, count])),
      ...Object.fromEntries(keys.map(({ name, values }) => [name, { values }])),
      idle: { values: names("v", 3) },
    },
    loss: (at, setting) =>
      sum(
        stairs.map(({ name, best, width, height }) => height * Math.floor(Math.abs(at[name] - best) / width)),
      ) +
      (keys.every(({ name, best }) => setting[name] === best)
        ? 0
        : gain - lureGain * keys.filter(({ name, lure }) => setting[name] === lure).length),
  };
}

/** One or two narrow valleys that bend, with a gentle slope along them, under heavy-tailed noise. @param {RandomSource} random @returns {Surface} */
function ridge(random) {
  const valleys = Array.from({ length: random.integer(1, 2) }, (_, at) => ({
    along: `x${2 * at}`,
    across: `x${2 * at + 1}`,
    best: random.between(0.15, 0.85),
    middle: random.between(0.4, 0.6),
    swing: random.between(0.2, 0.35),
    bend: random.between(3, 7),
    phase: random.between(0, 2 * Math.PI),
    steepness: random.between(2, 10),
    slope: random.between(0.05, 0.15),
  }));
  const bowlBest = random.between(0.15, 0.85);
  const freedom = random.integer(2, 3);
  return {
    space: spaceOf(names("x", 6), () => random.pick([unit, rate])),
    loss: (at) =>
      0.1 * (at.x4 - bowlBest) ** 2 +
      sum(
        valleys.map(({ along, across, best, middle, swing, bend, phase, steepness, slope }) => {
          const floor = middle + swing * Math.sin(bend * at[along] + phase);
          return (
            0.3 * Math.tanh((steepness * (at[across] - floor) ** 2) / 0.3) + slope * (at[along] - best) ** 2
          );
        }),
      ),
    noise: (luck) => studentT(luck, freedom),
  };
}

/** Several basins, of which the deepest is the narrowest. @param {RandomSource} random @returns {Surface} */
function basins(random) {
  const active = names("x", 3);
  const hollows = [0, 1, 2].map((rank) => ({
    centre: active.map(() => random.between(0.1, 0.9)),
    floor: rank * random.between(0.01, 0.02),
    steepness: random.between(0.5, 1) / (1 + rank) ** 2,
  }));
  return {
    space: spaceOf(names("x", 5), () => random.pick([unit, rate, count])),
    loss: (at) =>
      Math.min(
        ...hollows.map(
          ({ centre, floor, steepness }) =>
            floor + steepness * sum(active.map((name, axis) => (at[name] - centre[axis]) ** 2)),
        ),
      ),
  };
}

/** Each gives the surface of one repeat. */
export const families = Object.fromEntries(
  [plateaus, ridge, basins].map((draw) => [
    draw.name,
    (/** @type {number} */ repeat) => draw(new RandomSource(5000 + repeat)),
  ]),
);
