import { lowest } from "@ihtc/basics";
import { rankStandings, standingOf } from "../compare/standing.ts";
import {
  cheapest,
  countOverBudget,
  type Experiment,
  feasibleCosts,
  isFinished,
  type Run,
  type RunInstance,
} from "../experiment.ts";
import { isBelowBound, optimalityGap } from "../known-costs.ts";
import { covered, type Gaps, gapsOf } from "../means.ts";
import { deviation, mean } from "../statistics/descriptive.ts";

/** One config on one instance. */
export interface PaperEntry {
  readonly best: Run | undefined;
  readonly mean: number | null;
  readonly deviation: number | null;
  readonly feasible: number;
  readonly finished: number;
  readonly overBudget: number;
  readonly isRowBest: boolean;
  readonly isNewRecord: boolean;
  readonly isBelowBound: boolean;
}

export interface PaperFigures {
  /** By instance, then by config. */
  readonly entries: readonly (readonly PaperEntry[])[];
  readonly gaps: Gaps;
  /** By instance: that of the lowest cost in the row. Null if no instance has a bound. */
  readonly optimalityGaps: readonly (number | null)[] | null;
  /** By config. */
  readonly totals: readonly { bestGap: number | null; meanGap: number | null; meanRank: number | null }[];
  readonly rankedInstances: number;
}

export function paperFigures(experiment: Experiment, grid: readonly Run[][][]): PaperFigures {
  const [gaps, bestGaps] = [gapsOf(experiment, grid), gapsOf(experiment, grid, lowest)];
  const { blocks, ranks } = rankStandings(grid.map((own) => own.map(standingOf)));
  return {
    entries: experiment.instances.map((instance, at) =>
      entriesOf(
        grid.map((own) => own[at]),
        instance,
      ),
    ),
    gaps,
    optimalityGaps: experiment.instances.some(({ bound }) => bound != null)
      ? experiment.instances.map((instance, at) =>
          optimalityGap(lowest(grid.flatMap((own) => feasibleCosts(own[at]))), instance),
        )
      : null,
    totals: ranks.map((meanRank, at) => ({
      bestGap: mean(covered(bestGaps.figures[at], gaps.coverage)),
      meanGap: mean(covered(gaps.figures[at], gaps.coverage)),
      meanRank,
    })),
    rankedInstances: blocks.length,
  };
}

function entriesOf(byConfig: readonly Run[][], instance: RunInstance): PaperEntry[] {
  const { record } = instance;
  const rowBest = lowest(byConfig.flatMap(feasibleCosts));
  return byConfig.map((runs) => {
    const costs = feasibleCosts(runs);
    const least = lowest(costs);
    return {
      best: cheapest(runs),
      mean: mean(costs),
      deviation: deviation(costs),
      feasible: costs.length,
      finished: runs.filter(isFinished).length,
      overBudget: countOverBudget(runs),
      isRowBest: least !== null && least === rowBest,
      isNewRecord: least !== null && record !== null && least < record,
      isBelowBound: isBelowBound(least, instance),
    };
  });
}
