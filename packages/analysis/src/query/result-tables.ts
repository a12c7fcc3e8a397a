import { groupBy, lowest } from "@ihtc/basics";
import type { Cell, Table } from "@ihtc/formats/print";
import { unequalRunsNotes } from "../compare/caveats.ts";
import {
  cheapest,
  countOutcomes,
  countOverBudget,
  type Experiment,
  feasibleCosts,
  gapTo,
  isBad,
  type Run,
  runGrid,
} from "../experiment.ts";
import { coverageNotes, coverageOf, covered } from "../means.ts";
import { noteOnRuns } from "../notes.ts";
import { shortenNames } from "../short-names.ts";
import { deviation, mean } from "../statistics/descriptive.ts";

const COUNTS = ["runs", "unfinished", "failed", "feasible_pct"] as const;
const FIGURES = ["mean_cost", "best_cost", "deviation", "mean_gap", "best_gap"] as const;
const MARKS = ["verified", "over_budget"] as const;
const DIGITS = { feasible_pct: 1, mean_cost: 1, deviation: 1, mean_gap: 2, best_gap: 2 };

function counts(runs: readonly Run[]): Cell[] {
  const { feasible, failed, unfinished } = countOutcomes(runs);
  const finished = runs.length - unfinished;
  return [runs.length, unfinished, failed, finished === 0 ? null : (100 * feasible) / finished];
}

/** Over the feasible runs of one config on one instance. */
function figures(runs: readonly Run[], record: number | null): (number | null)[] {
  const costs = feasibleCosts(runs);
  const [average, best] = [mean(costs), lowest(costs)];
  return [average, best, deviation(costs), gapTo(record, average), gapTo(record, best)];
}

/** Every figure is taken over the seeds of an instance first, and then averaged over the instances. */
export function summaryTable(experiment: Experiment): Table {
  const { configs, instances } = experiment;
  const grid = runGrid(experiment);
  const cells = grid.map((own) => own.map((runs, at) => figures(runs, instances[at].record)));
  const valuesOf = (figure: number): (number | null)[][] =>
    cells.map((own) => own.map((cell) => cell[figure]));
  const { covers } = coverageOf(valuesOf(0), experiment);
  const columns = FIGURES.map((name, figure) => {
    // A deviation is read beside the mean cost, so it keeps to that mean's instances.
    const keeps = (at: number): boolean => name !== "deviation" || covers[at];
    const values = valuesOf(figure).map((own) => own.map((value, at) => (keeps(at) ? value : null)));
    return { name, values, coverage: coverageOf(values, experiment) };
  });
  const [costs] = columns;
  const coverages = columns.map(({ name, coverage }) => [name, coverage] as const);
  const comparable = columns.every(({ coverage }) => coverage.isShared);
  return {
    columns: ["sweep", "config", ...COUNTS, ...FIGURES, ...MARKS, "instances", "comparable"],
    rows: configs.map(({ sweep, name, verified }, at) => {
      const runs = grid[at].flat();
      const means = columns.map(({ values, coverage }) => mean(covered(values[at], coverage)));
      const size = covered(costs.values[at], costs.coverage).length;
      return [sweep, name, ...counts(runs), ...means, verified, countOverBudget(runs), size, comparable];
    }),
    digits: { ...DIGITS, best_cost: 1 },
    ...shortenNames(configs.map(({ name }) => name)),
    notes: [...coverageNotes(experiment, coverages), ...unequalRunsNotes(experiment, grid)],
  };
}

export function instanceTable(experiment: Experiment): Table {
  const grid = runGrid(experiment);
  const rows = experiment.instances.flatMap(({ label, record }, instance) =>
    experiment.configs.flatMap((config, at) => {
      const runs = grid[at][instance];
      if (runs.length === 0) return [];
      const marks = [config.verified, countOverBudget(runs)];
      return [[label, config.label, ...counts(runs), record, ...figures(runs, record), ...marks]];
    }),
  );
  return {
    columns: ["instance", "config", ...COUNTS, "record", ...FIGURES, ...MARKS],
    rows,
    digits: DIGITS,
    ...shortenNames(experiment.configs.map(({ label }) => label)),
  };
}

/** One row per instance, one column per config: the gap of the mean cost to the record. */
export function gapsByInstanceTable(experiment: Experiment): Table {
  const { configs, instances } = experiment;
  const grid = runGrid(experiment);
  const labels = configs.map(({ label }) => label);
  return {
    columns: ["instance", "record", ...labels],
    rows: instances.map(({ label, record }, at) => [
      ...[label, record],
      ...grid.map((byInstance) => gapTo(record, mean(feasibleCosts(byInstance[at])))),
    ]),
    digits: Object.fromEntries(labels.map((label) => [label, 2])),
    ...shortenNames(labels, "headings"),
    notes: noteOnRuns(
      experiment,
      isBad,
      (which) => `The gaps leave out infeasible and failed runs: ${which}.`,
    ),
  };
}

export function bestTable({ configs, instances, runs }: Experiment): Table {
  const byInstance = groupBy(runs, (run) => run.instance);
  const winners = instances.map((_, at) => cheapest(byInstance.get(at) ?? []));
  const rows = instances.map(({ label, record }, at) => {
    const best = winners[at];
    if (!best) return [label, null, record, null, null, null, null, null, null, null];
    const { sweep, name, verified } = configs[best.config];
    const run = [sweep, name, best.seed, best.id, verified, best.overBudget];
    return [label, best.cost, record, gapTo(record, best.cost), ...run];
  });
  return {
    columns: ["instance", "cost", "record", "gap", "sweep", "config", "seed", "run_id", ...MARKS],
    rows,
    digits: { gap: 2 },
    ...shortenNames(winners.flatMap((best) => (best ? configs[best.config].name : []))),
  };
}
