import { counted, groupBy, InputError, listed } from "@ihtc/files";
import type { Table } from "@ihtc/files/print";
import { caveats, nameInstances } from "./compare/caveats.ts";
import { type Experiment, isFinished, type Run, runGrid } from "./experiment.ts";
import { sum } from "./statistics/descriptive.ts";
import { tiedGroups } from "./statistics/ranks.ts";

/** Results with no feasible solution tie, as in the published tables, or all come last, as in the written rules. */
export type InfeasibleRule = "tie" | "last";

export interface CompetitionRanks {
  /** Each best first. */
  readonly tables: Readonly<Record<"config" | "instance" | "run", Table>>;
  readonly notes: readonly string[];
}

/** The finished runs of each config on one instance. */
type Heat = readonly (readonly Run[])[];

/** The competition's procedure: pool and rank all results of an instance, then average each config's ranks. */
export function rank(experiment: Experiment, infeasible: InfeasibleRule = "tie"): CompetitionRanks {
  const { configs, instances } = experiment;
  const grid = runGrid(experiment);
  const allHeats = instances.map((_, at) => grid.map((byInstance) => byInstance[at].filter(isFinished)));
  const isComplete = (heat: Heat): boolean => heat.every((runs) => runs.length > 0);
  const heats = allHeats.filter(isComplete);
  if (heats.length === 0) {
    const sweeps = listed([...groupBy(configs, ({ sweep }) => sweep).keys()]);
    throw new InputError(
      `no instance has a finished run of every config of ${sweeps}; choose sweeps on the same instances with --sweep`,
    );
  }

  const notes = caveats(experiment);
  const partial = [...allHeats.keys()].filter((at) => !isComplete(allHeats[at]));
  if (partial.length > 0) {
    notes.push(
      `Left out, because some config has no finished run there: ${nameInstances(experiment, partial)}.`,
    );
  }
  const entries = [...groupBy(heats.flat(), (runs) => runs.length)];
  const [usual] = entries.sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || a - b)[0];
  if (entries.length > 1) notes.push(unequalRunsNote(experiment, heats, usual));

  const ranks = new Map(heats.flatMap((heat) => rankHeat(heat, usual, infeasible)));
  const rankOf = (run: Run): number => ranks.get(run) ?? Number.NaN;
  const meanRank = (runs: readonly Run[]): number => sum(runs.map(rankOf)) / runs.length;
  const standings = configs
    .map(({ label }, at) => ({
      label,
      at,
      rank: tidy(sum(heats.map((heat) => meanRank(heat[at]))) / heats.length),
    }))
    .sort((a, b) => a.rank - b.rank);
  const instanceOf = (heat: Heat): string => instances[heat[0][0].instance].label;
  const tables = {
    config: {
      columns: ["place", "config", "meanRank"],
      rows: standings.map((of) => [
        standings.findIndex((other) => other.rank === of.rank) + 1,
        of.label,
        of.rank,
      ]),
      digits: { meanRank: 4 },
    },
    instance: {
      columns: ["instance", ...standings.map(({ label }) => label)],
      rows: heats.map((heat) => [instanceOf(heat), ...standings.map(({ at }) => tidy(meanRank(heat[at])))]),
      digits: Object.fromEntries(standings.map(({ label }) => [label, 2])),
    },
    run: {
      columns: ["instance", "config", "seed", "cost", "rank"],
      rows: [...ranks].map(([run, place]) => [
        ...[instances[run.instance].label, configs[run.config].label],
        ...[run.seed, run.cost, tidy(place)],
      ]),
      digits: { rank: 2 },
    },
  };
  return { tables, notes };
}

/** Each config's runs weigh `usual` together, so with equal numbers of runs these are plain average ranks. */
function rankHeat(heat: Heat, usual: number, infeasible: InfeasibleRule): [Run, number][] {
  const order = (a: Run, b: Run): number => (a.cost ?? Number.MAX_VALUE) - (b.cost ?? Number.MAX_VALUE);
  let ahead = 0;
  return tiedGroups(heat.flat(), order).flatMap((group) => {
    const weight = sum(group.map((run) => usual / heat[run.config].length));
    const last = infeasible === "last" && group[0].cost === null;
    const place = last ? usual * heat.length : ahead + (weight + 1) / 2;
    ahead += weight;
    return group.map((run): [Run, number] => [run, place]);
  });
}

/** Drops the rounding noise of a sum, so that equal mean ranks are equal. */
function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

function unequalRunsNote({ configs }: Experiment, heats: readonly Heat[], usual: number): string {
  const unusual = configs.flatMap(({ label }, at) => {
    const counts = heats.map((heat) => heat[at].length).sort((a, b) => a - b);
    const [fewest, most] = [counts[0], counts[counts.length - 1]];
    if (fewest === usual && most === usual) return [];
    return `${label} has ${fewest === most ? most : `${fewest} to ${most}`}`;
  });
  return (
    `The number of runs per instance differs: ${usual} is usual, but ${listed(unusual)}. ` +
    `Each config's runs are weighted to count as ${counted(usual, "run")}, so having more of them is no advantage.`
  );
}
