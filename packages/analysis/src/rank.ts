import { counted, distinct, groupBy, InputError, listed, sum } from "@ihtc/basics";
import type { Table, TableFormat } from "@ihtc/formats/print";
import { caveats } from "./compare/caveats.ts";
import { type Experiment, isFinished, type Run, runGrid } from "./experiment.ts";
import { noteOn, noteOnInstances } from "./notes.ts";
import { shortenNames } from "./short-names.ts";
import { rankItems, tiedGroups } from "./statistics/ranks.ts";

/** Results with no feasible solution tie, as in the published tables, or all come last, as in the written rules. */
type InfeasibleRule = "tie" | "last";

export interface RankOptions {
  /** What a row stands for. */
  readonly by?: "config" | "instance" | "run";
  readonly infeasible?: InfeasibleRule;
}

/** The finished runs of each config on one instance. */
type Block = readonly (readonly Run[])[];

/**
 * The competition's procedure: pool and rank all results of an instance, then average each config's ranks.
 * The best come first, in the shape that suits the format.
 */
export function rank(
  experiment: Experiment,
  { by = "config", infeasible = "tie" }: RankOptions = {},
  format: TableFormat = "json",
): Table {
  const { configs, instances } = experiment;
  const { blocks, usual, notes } = blocksOf(experiment);
  const ranks = new Map(blocks.flatMap((block) => rankBlock(block, usual, infeasible)));
  const rankOf = (run: Run): number => ranks.get(run) ?? Number.NaN;
  const meanRank = (runs: readonly Run[]): number => sum(runs.map(rankOf)) / runs.length;
  const standings = blocks[0]
    .map(([{ config }], at) => ({
      label: configs[config].label,
      at,
      rank: rounded(sum(blocks.map((block) => meanRank(block[at]))) / blocks.length),
    }))
    .sort((a, b) => a.rank - b.rank);
  const labels = standings.map(({ label }) => label);
  const common = { notes, ...shortenNames(labels, by === "instance" ? "headings" : "cells") };

  if (by === "instance") {
    const rows = blocks.map((block) => [
      instances[block[0][0].instance].label,
      ...standings.map(({ at }) => rounded(meanRank(block[at]))),
    ]);
    const digits = Object.fromEntries(labels.map((label) => [label, 2]));
    return { columns: ["instance", ...labels], rows, digits, ...common };
  }
  if (by === "run") {
    const rows = [...ranks].map(([run, place]) => [
      ...[instances[run.instance].label, configs[run.config].label],
      ...[run.seed, run.cost, rounded(place)],
    ]);
    return { columns: ["instance", "config", "seed", "cost", "rank"], rows, digits: { rank: 2 }, ...common };
  }
  const placeOf = (mean: number): number => standings.findIndex(({ rank }) => rank === mean) + 1;
  // In JSON, the order of the list gives the place.
  const shown = <T>(cells: T[]): T[] => cells.slice(format === "json" ? 1 : 0);
  const rows = standings.map(({ label, rank }) => shown([placeOf(rank), label, rank]));
  return { columns: shown(["place", "config", "meanRank"]), rows, digits: { meanRank: 4 }, ...common };
}

/** The instances that all have run, leaving aside configs with no finished run, and the most common number of runs. */
function blocksOf(experiment: Experiment): { blocks: Block[]; usual: number; notes: string[] } {
  const { configs, instances } = experiment;
  const grid = runGrid(experiment).map((own) => own.map((runs) => runs.filter(isFinished)));
  const hasStarted = grid.map((own) => own.some((runs) => runs.length > 0));
  const started = grid.filter((_, at) => hasStarted[at]);
  const allBlocks = instances.map((_, at) => started.map((own) => own[at]));
  const isComplete = (block: Block): boolean => block.length > 0 && block.every((runs) => runs.length > 0);
  const blocks = allBlocks.filter(isComplete);
  if (blocks.length === 0) {
    const sweeps = listed(distinct(configs.map(({ sweep }) => sweep)));
    const cause = `no instance has a finished run of every config of ${sweeps}; choose some on the same instances with --sweep or --config.`;
    throw new InputError([cause, ...experiment.notes].join("\n"));
  }

  const idle = configs.filter((_, at) => !hasStarted[at]).map(({ label }) => label);
  const notes = [
    ...caveats(experiment),
    ...noteOn(idle, (which) => `Not ranked, since they have no finished run: ${which}.`),
    ...noteOnInstances(
      experiment,
      (at) => !isComplete(allBlocks[at]),
      (which) => `Left out, because some config has no finished run there: ${which}.`,
    ),
  ];
  const entries = [...groupBy(blocks.flat(), (runs) => runs.length)];
  const [usual] = entries.sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || a - b)[0];
  if (entries.length > 1) notes.push(unequalRunsNote(experiment, blocks, usual));
  return { blocks, usual, notes };
}

/**
 * Each config's runs weigh `usual` together, so with equal numbers of runs these are plain average ranks.
 * With more, a run gets its mean rank over all the ways of picking `usual` runs that include it.
 */
function rankBlock(block: Block, usual: number, infeasible: InfeasibleRule): [Run, number][] {
  const runCounts = new Map(block.map((runs) => [runs[0].config, runs.length]));
  const corrections = new Map(block.flatMap((runs) => pickingCorrections(runs, usual)));
  let ahead = 0;
  return tiedGroups(block.flat(), byCost).flatMap((group) => {
    const weight = sum(group.map((run) => usual / (runCounts.get(run.config) as number)));
    const place = ahead + (weight + 1) / 2;
    ahead += weight;
    const last = infeasible === "last" && group[0].cost === null;
    return group.map((run): [Run, number] => [
      run,
      last ? usual * block.length : place + (corrections.get(run) ?? 0),
    ]);
  });
}

/** A run that is picked is there whole, and leaves only `usual - 1` places to the others of its config. */
function pickingCorrections(runs: readonly Run[], usual: number): [Run, number][] {
  if (runs.length <= usual) return [];
  return rankItems(runs, byCost).ranks.map((ownRank, at) => {
    const picked = 1 + ((ownRank - 1) * (usual - 1)) / (runs.length - 1);
    const weighted = 0.5 + ((ownRank - 0.5) * usual) / runs.length;
    return [runs[at], picked - weighted];
  });
}

function byCost(a: Run, b: Run): number {
  return (a.cost ?? Number.MAX_VALUE) - (b.cost ?? Number.MAX_VALUE);
}

/** Drops the rounding noise of a sum, so that equal mean ranks are equal. */
function rounded(value: number): number {
  return Number(value.toPrecision(12));
}

function unequalRunsNote({ configs }: Experiment, blocks: readonly Block[], usual: number): string {
  const unusual = blocks[0].flatMap(([{ config }], at) => {
    const counts = blocks.map((block) => block[at].length).sort((a, b) => a - b);
    const [fewest, most] = [counts[0], counts[counts.length - 1]];
    if (fewest === usual && most === usual) return [];
    return `${configs[config].label} has ${fewest === most ? most : `${fewest} to ${most}`}`;
  });
  return (
    `The number of runs per instance differs: ${usual} is usual, but ${listed(unusual)}. ` +
    `Each config's runs are weighted to count as ${counted(usual, "run")}, so having more of them is no advantage.`
  );
}
