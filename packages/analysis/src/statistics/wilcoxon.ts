import { sum } from "@ihtc/basics";
import normalCdf from "@stdlib/stats-base-dists-normal-cdf";
import { rankItems } from "./ranks.ts";

export interface SignedRankTest {
  /** The smaller of the two rank sums. */
  readonly statistic: number;
  readonly p: number;
  readonly exact: boolean;
  /** -1 if the negative differences outweigh the positive ones, 1 for the reverse, else 0. */
  readonly direction: number;
}

/** The most non-zero differences that get an exact p, without and with ties or zeros in the sample. */
const EXACT_UP_TO = 50;
const EXACT_WITH_TIES_UP_TO = 13;

/** Wilcoxon's two-sided signed-rank test. Zero differences are set aside, and p is 1 if none is left. */
export function wilcoxon(differences: readonly number[]): SignedRankTest {
  const signed = differences.filter((difference) => difference !== 0);
  const n = signed.length;
  const { ranks, tieTerm } = rankItems(signed.map(Math.abs), (a, b) => a - b);
  const positive = sum(ranks.filter((_, at) => signed[at] > 0));
  const negative = (n * (n + 1)) / 2 - positive;
  const statistic = Math.min(positive, negative);
  const exact = n <= (tieTerm > 0 || n < differences.length ? EXACT_WITH_TIES_UP_TO : EXACT_UP_TO);
  const tail = exact ? exactTail(ranks, statistic) : normalTail(n, tieTerm, statistic);
  const p = Math.max(Number.MIN_VALUE, Math.min(1, 2 * tail));
  return { statistic, p, exact, direction: Math.sign(positive - negative) };
}

/** The share of all sign patterns whose rank sum is at most `statistic`. Doubled, shared ranks are whole. */
function exactTail(ranks: readonly number[], statistic: number): number {
  const patterns = new Array<number>(2 * statistic + 1).fill(0);
  patterns[0] = 1;
  for (const rank of ranks) {
    for (let total = 2 * statistic; total >= 2 * rank; total--) patterns[total] += patterns[total - 2 * rank];
  }
  return sum(patterns) / 2 ** ranks.length;
}

function normalTail(n: number, tieTerm: number, statistic: number): number {
  const variance = (n * (n + 1) * (2 * n + 1) - tieTerm / 2) / 24;
  return normalCdf(statistic, (n * (n + 1)) / 4, Math.sqrt(variance));
}
