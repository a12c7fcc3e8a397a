import { feasibleCosts, isFinished, type Outcome, type Run } from "../experiment.ts";
import { mean } from "../statistics/descriptive.ts";
import { meanRanks } from "../statistics/friedman.ts";
import { type Ranking, rankItems } from "../statistics/ranks.ts";

/** How one config did on one instance, averaged over its finished runs. */
export interface Standing {
  readonly runs: number;
  /** The share of runs that were infeasible or failed. */
  readonly badShare: number;
  /** Of the feasible runs. */
  readonly meanCost: number | null;
}

export interface ComparedConfig extends Record<Outcome, number> {
  readonly config: string;
  readonly meanRank: number | null;
  /** Runs that count although they exceeded their budget. */
  readonly overBudget: number;
}

/** Null if no run has finished. */
export function standingOf(runs: readonly Run[]): Standing | null {
  const finished = runs.filter(isFinished).length;
  if (finished === 0) return null;
  const costs = feasibleCosts(runs);
  return { runs: finished, badShare: (finished - costs.length) / finished, meanCost: mean(costs) };
}

/**
 * From the standings by config and instance. The blocks are the instances that all have run, leaving aside
 * configs with no finished run, whose mean rank is null. `order` lists the configs, best first.
 */
export function rankStandings(byConfig: readonly (readonly (Standing | null)[])[]): {
  blocks: Ranking[];
  ranks: (number | null)[];
  order: number[];
} {
  const started = byConfig.filter((standings) => standings.some(Boolean));
  const blocks = (started[0] ?? [])
    .map((_, at) => started.map((standings) => standings[at]))
    .filter((block): block is Standing[] => block.every(Boolean))
    .map((block) => rankItems(block, difference));
  const rankOf = new Map(blocks.length > 0 ? meanRanks(blocks).map((rank, at) => [started[at], rank]) : []);
  const ranks = byConfig.map((standings) => rankOf.get(standings) ?? null);
  const place = (config: number): number => ranks[config] ?? ranks.length + 1;
  return { blocks, ranks, order: [...ranks.keys()].sort((a, b) => place(a) - place(b)) };
}

// The tests use only the order of differences. These two lie beyond the log ratio of any two positive costs.
const AGAINST_ZERO_COST = 1e4;
const MORE_BAD_RUNS = 2e4;

/** Negative if `a` did better: it had a smaller share of bad runs or, with equal shares, a lower mean cost. */
export function difference(a: Standing, b: Standing): number {
  const moreBad = a.badShare - b.badShare;
  if (moreBad !== 0) return Math.sign(moreBad) * MORE_BAD_RUNS + moreBad;
  if (a.meanCost === b.meanCost) return 0;
  return logRatio(a, b) ?? (a.meanCost === 0 ? -AGAINST_ZERO_COST : AGAINST_ZERO_COST);
}

/** Null unless both have a mean cost, and their ratio is finite and positive. Zero against zero is a tie. */
export function logRatio({ meanCost: a }: Standing, { meanCost: b }: Standing): number | null {
  if (a === null || b === null) return null;
  if (a === b) return 0;
  if (a === 0 || b === 0) return null;
  // Always the larger over the smaller, so that equal ratios in opposite directions tie to the last bit.
  return a > b ? Math.log(a / b) : -Math.log(b / a);
}
