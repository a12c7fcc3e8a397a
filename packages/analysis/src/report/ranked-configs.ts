import type { GapReference } from "@ihtc/report";
import { rankStandings, standingOf } from "../compare/standing.ts";
import type { Experiment, Run, RunConfig } from "../experiment.ts";
import type { Gaps } from "../means.ts";

/** A config with all that the charts need to know of it. */
export interface RankedConfig {
  readonly config: RunConfig;
  /** In the experiment's `configs`. */
  readonly position: number;
  readonly meanRank: number | null;
  /** By instance, as `gaps` is. */
  readonly runs: readonly Run[][];
  readonly gaps: readonly (number | null)[];
}

/** Best first, as `compare` has them. */
export function rankedConfigs({ configs }: Experiment, grid: readonly Run[][][], gaps: Gaps): RankedConfig[] {
  const { ranks, order } = rankStandings(grid.map((runs) => runs.map(standingOf)));
  return order.map((at) => ({
    config: configs[at],
    position: at,
    meanRank: ranks[at],
    runs: grid[at],
    gaps: gaps.figures[at],
  }));
}

export function referenceKind({ instances }: Experiment): GapReference {
  if (instances.every(({ record }) => record === null)) return "best";
  return instances.every(({ record }) => record !== null) ? "record" : "mixed";
}
