import { bootstrapInterval } from "../statistics/bootstrap.ts";
import { mean } from "../statistics/descriptive.ts";
import { wilcoxon } from "../statistics/wilcoxon.ts";
import { difference, logRatio, type Standing } from "./standing.ts";

/**
 * Winning on all of n instances has p = 2 / 2ⁿ, so fewer than these can never be significant. For the same
 * reason, no interval within the range of fewer values can claim 95%.
 */
export const FEWEST_INSTANCES = 6;

export interface ConfigResults {
  readonly label: string;
  /** By instance. */
  readonly standings: readonly (Standing | null)[];
}

/** Config `a` against config `b`, on the instances where both have a finished run. */
export interface Pair {
  readonly a: string;
  readonly b: string;
  readonly instances: number;
  /** Instances on which `a` did better. */
  readonly wins: number;
  readonly ties: number;
  readonly losses: number;
  /** The wins and losses that came from infeasible or failed runs rather than from cost. */
  readonly winsOnFeasibility: number;
  readonly lossesOnFeasibility: number;
  /** How much more `a` costs, in percent of `b`: the geometric mean over the instances where both have a cost. */
  readonly percent: number | null;
  /** The 95% interval of `percent`; null if that covers too few instances. */
  readonly interval: readonly [number, number] | null;
  /** The side that the signed ranks lean to, however slightly. */
  readonly favours: string | null;
  readonly statistic: number;
  readonly exact: boolean;
  readonly p: number;
  readonly pHolm: number;
  /** False if the two did not have like conditions. The figures above may then be due to those. */
  readonly fair: boolean;
  /** How the conditions differed, in words. */
  readonly unfairBecause: readonly string[];
}

export interface Resampling {
  readonly resamples: number;
  readonly seed: number;
}

export function comparePair(
  a: ConfigResults,
  b: ConfigResults,
  unfairBecause: readonly string[],
  { resamples, seed }: Resampling,
): Omit<Pair, "pHolm"> {
  const shared = a.standings
    .map((ofA, instance) => [ofA, b.standings[instance]])
    .filter((both): both is [Standing, Standing] => both.every(Boolean));
  const differences = shared.map((both) => difference(...both));
  const ratios = shared.map((both) => logRatio(...both)).filter((ratio) => ratio !== null);
  const meanRatio = mean(ratios);
  const interval = ratios.length < FEWEST_INSTANCES ? null : bootstrapInterval(ratios, resamples, seed);
  const { direction, ...test } = wilcoxon(differences);
  return {
    a: a.label,
    b: b.label,
    instances: shared.length,
    wins: differences.filter((value) => value < 0).length,
    ties: differences.filter((value) => value === 0).length,
    losses: differences.filter((value) => value > 0).length,
    winsOnFeasibility: shared.filter(([ofA, ofB]) => ofA.badShare < ofB.badShare).length,
    lossesOnFeasibility: shared.filter(([ofA, ofB]) => ofA.badShare > ofB.badShare).length,
    percent: meanRatio === null ? null : asPercent(meanRatio),
    interval: interval && [asPercent(interval[0]), asPercent(interval[1])],
    favours: direction === 0 ? null : direction < 0 ? a.label : b.label,
    ...test,
    fair: unfairBecause.length === 0,
    unfairBecause,
  };
}

function asPercent(ratio: number): number {
  return 100 * Math.expm1(ratio);
}

/** The same pair, seen from `b`. */
export function reversed(pair: Pair): Pair {
  const invert = (percent: number): number => asPercent(-Math.log1p(percent / 100));
  return {
    ...pair,
    a: pair.b,
    b: pair.a,
    wins: pair.losses,
    losses: pair.wins,
    winsOnFeasibility: pair.lossesOnFeasibility,
    lossesOnFeasibility: pair.winsOnFeasibility,
    percent: pair.percent === null ? null : invert(pair.percent),
    interval: pair.interval && [invert(pair.interval[1]), invert(pair.interval[0])],
  };
}
