import type { GapReference } from "@ihtc/report";
import { configsOfSweeps, type Store } from "@ihtc/store";
import { rankStandings, standingOf } from "../compare/standing.ts";
import type { Experiment, Run, RunConfig } from "../experiment.ts";
import type { Gaps } from "../means.ts";

/** A config with all that the charts need to know of it. */
export interface Entrant {
  readonly config: RunConfig;
  /** In the experiment's `configs`. */
  readonly position: number;
  /** Null for our own solver, and for imported costs. */
  readonly command: string | null;
  readonly meanRank: number | null;
  /** By instance, as `gaps` is. */
  readonly runs: readonly Run[][];
  readonly gaps: readonly (number | null)[];
}

/** Best first, as `compare` has them. */
export function entrantsOf(
  db: Store,
  { sweeps, configs }: Experiment,
  grid: readonly Run[][][],
  gaps: Gaps["figures"],
): Entrant[] {
  const rows = configsOfSweeps(
    db,
    sweeps.map(({ name }) => name),
  );
  const commands = new Map(
    rows.map(({ sweep, config, command }) => [JSON.stringify([sweep, config]), command]),
  );
  const { ranks } = rankStandings(grid.map((runs) => runs.map(standingOf)));
  const place = ({ meanRank }: Entrant): number => meanRank ?? configs.length + 1;
  return configs
    .map((config, position) => ({
      config,
      position,
      command: commands.get(JSON.stringify([config.sweep, config.name])) ?? null,
      meanRank: ranks[position],
      runs: grid[position],
      gaps: gaps[position],
    }))
    .sort((a, b) => place(a) - place(b));
}

export function referenceKind({ instances }: Experiment): GapReference {
  if (instances.every(({ record }) => record === null)) return "best";
  return instances.every(({ record }) => record !== null) ? "record" : "mixed";
}
