import { counted, distinct, listed } from "@ihtc/basics";
import { type Cell, showDecimals, type Table, type TableFormat } from "@ihtc/formats/print";
import { unfairPairs } from "../compare/fairness.ts";
import type { Experiment } from "../experiment.ts";
import { sourcesOf } from "../known-costs.ts";
import { shortenNames } from "../short-names.ts";
import type { PaperEntry, PaperFigures } from "./figures.ts";

const PER_CONFIG = ["best", "mean ± sd", "feas."];

/** Rounded, with marks in the cells and a legend that explains them. */
export function forPrint(experiment: Experiment, figures: PaperFigures, format: TableFormat): Table {
  const { entries, totals, gaps, optimalityGaps } = figures;
  const ifBounds = <T>(...added: T[]): T[] => (optimalityGaps ? added : []);
  const leading = ["Instance", "Record", ...ifBounds("Bound", "Opt. gap")];
  const labels = experiment.configs.map(({ label }) => label);
  const showPercent = (percent: number | null): string | null =>
    percent === null ? null : showDecimals(percent, 2).replace("-", format === "latex" ? "−" : "-");
  const showGap = (gap: number | null): Cell =>
    gap === null ? null : showPercent(gap) + (gaps.coverage.isShared ? "" : "‡");
  const { shortNames, legend = [] } = shortenNames(labels, "headings");
  return {
    columns: [...leading, ...labels.flatMap(() => PER_CONFIG)],
    groups: { titles: labels, span: PER_CONFIG.length },
    rows: [
      ...experiment.instances.map(({ label, record, bound }, at) => [
        label,
        record,
        ...ifBounds<Cell>(
          bound == null ? null : Math.floor(10 * bound) / 10,
          showPercent(optimalityGaps?.[at] ?? null),
        ),
        ...entries[at].flatMap(cellsOf),
      ]),
      [
        "Mean gap (%)",
        "",
        ...ifBounds("", ""),
        ...totals.flatMap(({ bestGap, meanGap }) => [showGap(bestGap), showGap(meanGap), ""]),
      ],
      [
        "Mean rank",
        "",
        ...ifBounds("", ""),
        ...totals.flatMap(({ meanRank }) => ["", meanRank?.toFixed(2) ?? null, ""]),
      ],
    ],
    summaryRows: 2,
    isBold: (row, column) => {
      const config = (column - leading.length) / PER_CONFIG.length;
      return Number.isInteger(config) && entries[row]?.[config]?.isRowBest === true;
    },
    shortNames,
    legend: [explainMarks(experiment, figures, format), ...legend],
  };
}

function cellsOf({
  best,
  mean,
  deviation,
  feasible,
  finished,
  overBudget,
  isNewRecord,
  isBelowBound,
}: PaperEntry): Cell[] {
  const runs = finished === 0 ? null : `${feasible}/${finished}`;
  if (!best || mean === null) return [null, null, overBudget > 0 ? `${runs}†` : runs];
  const spread = deviation === null ? "" : ` ± ${deviation.toFixed(1)}`;
  return [
    `${best.cost}${isNewRecord ? "*" : ""}${best.overBudget ? "†" : ""}${isBelowBound ? "!" : ""}`,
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
  const [records, bounds] = [sourcesOf(experiment, "recordSource"), sourcesOf(experiment, "boundSource")];
  const newer = records.length > 0 ? ` or a newer one from ${listed(records)}` : "";
  const reference = gaps.toRecords
    ? `the published record of IHTC 2024${newer}`
    : "the lowest cost in the row";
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
    all.some(({ isBelowBound }) => isBelowBound) && "! Below the bound, so the cost or the bound is wrong.",
    bounds.length > 0 &&
      `Bounds are from ${listed(bounds)}, and the optimality gap (%) is that of the lowest cost in the row.`,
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
