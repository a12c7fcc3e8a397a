import type { Experiment } from "../experiment.ts";

/** Two configs, as positions in the experiment's `configs`. */
export type ConfigPair = readonly [a: number, b: number];

/** Beyond this many configs, nobody could read all the pairs, and Holm's correction would leave little. */
const MOST_CONFIGS_IN_ALL_PAIRS = 40;

/** The config that all others are compared with, if there are too many to compare each with each. */
export function fallbackBaseline({ configs }: Experiment): number | undefined {
  if (configs.length <= MOST_CONFIGS_IN_ALL_PAIRS) return undefined;
  const usual = configs.findIndex(({ label }) => label === "default");
  return Math.max(0, usual);
}

/** Each of the configs with the baseline, or else with each that follows it. */
export function choosePairs(order: readonly number[], baseline: number | undefined): ConfigPair[] {
  if (baseline !== undefined)
    return order.filter((other) => other !== baseline).map((other) => [other, baseline]);
  return order.flatMap((a, at) => order.slice(at + 1).map((b): ConfigPair => [a, b]));
}

/** The pairs that `compare` tests unless it is given a baseline. */
export function usualPairs(experiment: Experiment): ConfigPair[] {
  return choosePairs([...experiment.configs.keys()], fallbackBaseline(experiment));
}
