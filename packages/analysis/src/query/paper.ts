import { counted, distinct, listed, lowest } from "@ihtc/files";
import { type Cell, isForPrograms, type Table, type TableFormat } from "@ihtc/files/print";
import { rankStandings, standingOf } from "../compare/standing.ts";
import {
  cheapest,
  countOverBudget,
  type Experiment,
  feasibleCosts,
  isFinished,
  type Run,
  runGrid,
  tally,
} from "../experiment.ts";
import { coverageNotes, covered, type Gaps, gapsOf } from "../means.ts";
import { shortenNames } from "../short-names.ts";
import { deviation, mean } from "../statistics/descriptive.ts";
import { unequalRunsNotes } from "./result-tables.ts";

/** One config on one instance. */
interface Entry {
  readonly best: Run | undefined;
  readonly mean: number | null;
  readonly deviation: number | null;
  readonly feasible: number;
  readonly finished: number;
  readonly overBudget: number;
  readonly isRowBest: boolean;
  readonly isNewRecord: boolean;
}

interface Paper {
  /** By instance, then by config. */
  readonly entries: readonly (readonly Entry[])[];
  readonly gaps: Gaps;
  /** By config. */
  readonly totals: readonly { bestGap: number | null; meanGap: number | null; meanRank: number | null }[];
  readonly rankedInstances: number;
}

/** The table that papers print: a row per instance, and per config its best, mean, deviation and feasible runs. */
export function paperTable(experiment: Experiment, format: TableFormat): Table {
  const grid = runGrid(experiment);
  const [gaps, bestGaps] = [gapsOf(experiment, grid), gapsOf(experiment, grid, lowest)];
  const { blocks, ranks } = rankStandings(grid.map((own) => own.map(standingOf)));
  const paper: Paper = {
    entries: experiment.instances.map(({ record }, at) =>
      entriesOf(
        grid.map((own) => own[at]),
        record,
      ),
    ),
    gaps,
    totals: ranks.map((meanRank, at) => ({
      bestGap: mean(covered(bestGaps.figures[at], gaps.coverage)),
      meanGap: mean(covered(gaps.figures[at], gaps.coverage)),
      meanRank,
    })),
    rankedInstances: blocks.length,
  };
  const unfinished = experiment.runs.filter((run) => !isFinished(run));
  return {
    ...(isForPrograms(format) ? forPrograms(experiment, paper) : forPrint(experiment, paper, format)),
    notes: [
      ...(unfinished.length > 0
        ? [`Unfinished runs are left out: ${tally(experiment.configs, unfinished)}.`]
        : []),
      ...coverageNotes(experiment, [["mean gap", gaps.coverage]]),
      ...unequalRunsNotes(experiment, grid),
    ],
  };
}

function entriesOf(byConfig: readonly Run[][], record: number | null): Entry[] {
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
    };
  });
}

const FIELDS = ["best", "mean", "deviation", "feasible", "runs", "over_budget", "row_best", "new_record"];

/** A figure to a cell, and marks as columns of their own. */
function forPrograms({ configs, instances }: Experiment, { entries, totals }: Paper): Table {
  const fields = (...cells: Cell[]): Cell[] => FIELDS.map((_, at) => cells[at] ?? null);
  const cells = (of: Entry): Cell[] => [
    ...[of.best?.cost ?? null, of.mean, of.deviation, of.feasible, of.finished],
    ...[of.overBudget, of.isRowBest, of.isNewRecord],
  ];
  return {
    columns: [
      "instance",
      "record",
      ...configs.flatMap(({ label }) => FIELDS.map((field) => `${label} ${field}`)),
    ],
    rows: [
      ...instances.map(({ label, record }, at) => [label, record, ...entries[at].flatMap(cells)]),
      ["mean gap", null, ...totals.flatMap(({ bestGap, meanGap }) => fields(bestGap, meanGap))],
      ["mean rank", null, ...totals.flatMap(({ meanRank }) => fields(null, meanRank))],
    ],
  };
}

function forPrint(experiment: Experiment, paper: Paper, format: TableFormat): Table {
  const { entries, totals, gaps } = paper;
  const labels = experiment.configs.map(({ label }) => label);
  const mark = (applies: boolean | undefined, sign: string): string => (applies ? sign : "");
  const cells = (of: Entry): Cell[] => [
    of.best ? of.best.cost + mark(of.isNewRecord, "*") + mark(of.best.overBudget, "†") : null,
    of.mean === null
      ? null
      : of.mean.toFixed(1) +
        mark(of.deviation !== null, ` ± ${of.deviation?.toFixed(1)}`) +
        mark(of.overBudget > 0, "†"),
    of.finished === 0 ? null : `${of.feasible}/${of.finished}`,
  ];
  const twoDigits = (value: number | null, suffix = ""): Cell =>
    value === null
      ? null
      : value
          .toFixed(2)
          .replace(/^-(?=[0.]+$)/, "")
          .replace("-", format === "latex" ? "−" : "-") + suffix;
  const unlike = mark(!gaps.coverage.isShared, "‡");
  const { shortNames, legend = [] } = shortenNames(labels, "headings");
  return {
    columns: ["Instance", "Record", ...labels.flatMap(() => ["best", "mean ± sd", "feas."])],
    groups: { titles: labels, span: 3 },
    rows: [
      ...experiment.instances.map(({ label, record }, at) => [label, record, ...entries[at].flatMap(cells)]),
      [
        "Mean gap (%)",
        "",
        ...totals.flatMap((of) => [twoDigits(of.bestGap, unlike), twoDigits(of.meanGap, unlike), ""]),
      ],
      ["Mean rank", "", ...totals.flatMap(({ meanRank }) => ["", twoDigits(meanRank), ""])],
    ],
    summaryRows: 2,
    isBold: (row, column) => column % 3 === 2 && entries[row]?.[(column - 2) / 3].isRowBest,
    shortNames,
    legend: [explain(experiment, paper, format), ...legend],
  };
}

/** What the table needs to be read rightly travels with it. */
function explain(
  { configs }: Experiment,
  { entries, gaps, rankedInstances }: Paper,
  format: TableFormat,
): string {
  const all = entries.flat();
  const reference = gaps.toRecords ? "the published record of IHTC 2024" : "the lowest cost in the row";
  const coverage = gaps.coverage.isShared
    ? `, over ${counted(gaps.coverage.covers.filter(Boolean).length, "instance")}.`
    : "; ‡ over different instances for each config.";
  const imported = distinct(configs.filter(({ verified }) => !verified).map(({ label }) => label));
  return [
    "Costs are of the feasible runs, which feas. counts.",
    `${format === "table" ? "In brackets" : "Bold"}: the lowest in the row.`,
    all.some(({ isNewRecord }) => isNewRecord) && "* A new record.",
    all.some(({ overBudget }) => overBudget > 0) && "† Counts a run that was over budget.",
    `Gaps are to ${reference}${coverage}`,
    `Ranks are by feasible share and then mean cost, over ${counted(rankedInstances, "instance")}.`,
    imported.length > 0 && `Imported and unverified: ${listed(imported)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
