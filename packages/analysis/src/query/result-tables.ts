import { groupBy, lowest } from "@ihtc/files";
import type { Cell, Table } from "@ihtc/files/print";
import {
  cheapest,
  countOutcomes,
  type Experiment,
  feasibleCosts,
  gapTo,
  type Run,
  runGrid,
} from "../experiment.ts";
import { deviation, mean } from "../statistics/descriptive.ts";

const COUNTS = ["runs", "unfinished", "failed", "feasible_pct"] as const;
const FIGURES = ["mean_cost", "best_cost", "deviation", "mean_gap", "best_gap"] as const;
const DIGITS = { feasible_pct: 1, mean_cost: 1, deviation: 1, mean_gap: 2, best_gap: 2 };

function counts(runs: readonly Run[]): Cell[] {
  const { feasible, failed, unfinished } = countOutcomes(runs);
  const finished = runs.length - unfinished;
  return [runs.length, unfinished, failed, finished === 0 ? null : (100 * feasible) / finished];
}

/** Over the feasible runs of one config on one instance. */
function figures(runs: readonly Run[], record: number | null): (number | null)[] {
  const costs = feasibleCosts(runs);
  return [
    mean(costs),
    lowest(costs),
    deviation(costs),
    gapTo(record, mean(costs)),
    gapTo(record, lowest(costs)),
  ];
}

/** Every figure is taken over the seeds of an instance first, and then averaged over the instances. */
export function summaryTable(experiment: Experiment): Table {
  const rows = runGrid(experiment).map((byInstance, config) => {
    const { sweep, name, verified } = experiment.configs[config];
    const perInstance = byInstance.map((runs, at) => figures(runs, experiment.instances[at].record));
    const averages = FIGURES.map((_, figure) => mean(perInstance.map((of) => of[figure])));
    return [sweep, name, ...counts(byInstance.flat()), ...averages, verified];
  });
  return {
    columns: ["sweep", "config", ...COUNTS, ...FIGURES, "verified"],
    rows,
    digits: { ...DIGITS, best_cost: 1 },
  };
}

export function instanceTable(experiment: Experiment): Table {
  const grid = runGrid(experiment);
  const rows = experiment.instances.flatMap(({ label, record }, instance) =>
    experiment.configs.flatMap((config, at) => {
      const runs = grid[at][instance];
      if (runs.length === 0) return [];
      return [[label, config.label, ...counts(runs), record, ...figures(runs, record), config.verified]];
    }),
  );
  return {
    columns: ["instance", "config", ...COUNTS, "record", ...FIGURES, "verified"],
    rows,
    digits: DIGITS,
  };
}

/** One row per instance, one column per config: the gap of the mean cost to the record. */
export function gapTable(experiment: Experiment): Table {
  const grid = runGrid(experiment);
  const labels = experiment.configs.map(({ label }) => label);
  return {
    columns: ["instance", "record", ...labels],
    rows: experiment.instances.map(({ label, record }, at) => [
      ...[label, record],
      ...grid.map((byInstance) => gapTo(record, mean(feasibleCosts(byInstance[at])))),
    ]),
    digits: Object.fromEntries(labels.map((label) => [label, 2])),
  };
}

export function bestTable({ configs, instances, runs }: Experiment): Table {
  const byInstance = groupBy(runs, (run) => run.instance);
  const rows = instances.map(({ label, record }, at) => {
    const best = cheapest(byInstance.get(at) ?? []);
    if (!best) return [label, null, record, null, null, null, null, null, null];
    const { sweep, name, verified } = configs[best.config];
    return [label, best.cost, record, gapTo(record, best.cost), sweep, name, best.seed, best.id, verified];
  });
  return {
    columns: ["instance", "cost", "record", "gap", "sweep", "config", "seed", "run_id", "verified"],
    rows,
    digits: { gap: 2 },
  };
}
