import { sum } from "@ihtc/basics";
import incompleteGamma from "@stdlib/math-base-special-gammainc";
import type { Ranking } from "./ranks.ts";

export interface FriedmanTest {
  readonly statistic: number;
  readonly p: number;
}

/** Each block, of which there is at least one, ranks the same treatments. */
export function meanRanks(blocks: readonly Ranking[]): number[] {
  return blocks[0].ranks.map(
    (_, treatment) => sum(blocks.map(({ ranks }) => ranks[treatment])) / blocks.length,
  );
}

/** Friedman's test with the correction for ties. Nothing but ties gives p = 1. */
export function friedman(blocks: readonly Ranking[]): FriedmanTest {
  const n = blocks.length;
  const k = blocks[0].ranks.length;
  const untied = 1 - sum(blocks.map(({ tieTerm }) => tieTerm)) / (n * (k ** 3 - k));
  if (untied === 0) return { statistic: 0, p: 1 };
  const spread = sum(meanRanks(blocks).map((rank) => (rank - (k + 1) / 2) ** 2));
  const statistic = (12 * n * spread) / (k * (k + 1)) / untied;
  return { statistic, p: Math.max(Number.MIN_VALUE, chiSquareTail(statistic, k - 1)) };
}

/** Not one less the distribution function, which loses every digit of a small tail. */
function chiSquareTail(statistic: number, degrees: number): number {
  const [regularized, upper] = [true, true];
  return incompleteGamma(statistic / 2, degrees / 2, regularized, upper);
}
