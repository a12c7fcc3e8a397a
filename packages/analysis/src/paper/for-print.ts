import { counted, distinct, listed } from "@ihtc/basics";
import { type Cell, showDecimals, type Table, type TableFormat } from "@ihtc/formats/print";
import { unfairPairs } from "../compare/fairness.ts";
import type { Experiment } from "../experiment.ts";
import { shortenNames } from "../short-names.ts";
import type { PaperEntry, PaperFigures } from "./figures.ts";

const LEADING = ["Instance", "Record"];
const PER_CONFIG = ["best", "mean ± sd", "feas."];

/** Rounded, with marks in the cells and a legend that explains them. */
export function forPrint(experiment: Experiment, figures: PaperFigures, format: TableFormat): Table {
  const { entries, totals, gaps } = figures;
  const labels = experiment.configs.map(({ label }) => label);
  const showGap = (gap: number | null): Cell => {
    if (gap === null) return null;
    const text = showDecimals(gap, 2) + (gaps.coverage.isShared ? "" : "‡");
    return format === "latex" ? text.replace("-", "−") : text;
  };
  const { shortNames, legend = [] } = shortenNames(labels, "headings");
  return {
    columns: [...LEADING, ...labels.flatMap(() => PER_CONFIG)],
    groups: { titles: labels, span: PER_CONFIG.length },
    rows: [
      ...experiment.instances.map(({ label, record }, at) => [
        label,
        record,
        ...entries[at].flatMap(cellsOf),
      ]),
      [
        "Mean gap (%)",
        "",
        ...totals.flatMap(({ bestGap, meanGap }) => [showGap(bestGap), showGap(meanGap), ""]),
      ],
      ["Mean rank", "", ...totals.flatMap(({ meanRank }) => ["", meanRank?.toFixed(2) ?? null, ""])],
    ],
    summaryRows: 2,
    isBold: (row, column) => {
      const config = (column - LEADING.length) / PER_CONFIG.length;
      return Number.isInteger(config) && entries[row]?.[config].isRowBest === true;
    },
    shortNames,
    legend: [explainMarks(experiment, figures, format), ...legend],
  };
}

function cellsOf({ best, mean, deviation, feasible, finished, overBudget, isNewRecord }: PaperEntry): Cell[] {
  const runs = finished === 0 ? null : `${feasible}/${finished}`;
  if (!best || mean === null) return [null, null, overBudget > 0 ? `${runs}†` : runs];
  const spread = deviation === null ? "" : ` ± ${deviation.toFixed(1)}`;
  return [
    `${best.cost}${isNewRecord ? "*" : ""}${best.overBudget ? "†" : ""}`,
    `${mean.toFixed(1)}${spread}${overBudget > 0 ? "†" : ""}`,
    runs,
  ];
}

/** What the table needs to be read rightly travels with it. */
function explainMarks(
  experiment: Experiment,
  { entries, gaps, rankedInstances }: PaperFigures,
  format: TableFormat,
): string {
  const all = entries.flat();
  const reference = gaps.toRecords ? "the published record of IHTC 2024" : "the lowest cost in the row";
  const coverage = gaps.coverage.isShared
    ? `, over ${counted(gaps.coverage.covers.filter(Boolean).length, "instance")}.`
    : "; ‡ over different instances for each config.";
  const imported = distinct(experiment.configs.filter(({ verified }) => !verified).map(({ sweep }) => sweep));
  const unfair = unfairPairs(experiment).map(({ name }) => name);
  return [
    "Costs are of the feasible runs, which feas. counts.",
    `${format === "table" ? "In brackets" : "Bold"}: the lowest in the row.`,
    all.some(({ isNewRecord }) => isNewRecord) && "* A new record.",
    all.some(({ overBudget }) => overBudget > 0) && "† Counts a run that was over budget.",
    `Gaps are to ${reference}${coverage}`,
    rankedInstances === 0
      ? "There are no ranks, since no instance has runs of every config."
      : `Ranks are by feasible share and then mean cost, over ${counted(rankedInstances, "instance")}.`,
    imported.length > 0 && `The costs of ${listed(imported)} are imported, and unverified.`,
    unfair.length > 0 &&
      `The runs did not have like conditions, so it is not fair to compare ${listed(unfair)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
