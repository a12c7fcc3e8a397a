import { type Cell, isForPrograms, type Table, type TableFormat } from "@ihtc/formats/print";
import { outcomeNotes, unequalRunsNotes } from "../compare/caveats.ts";
import { type Experiment, runGrid } from "../experiment.ts";
import { coverageNotes } from "../means.ts";
import { type PaperEntry, type PaperFigures, paperFigures } from "./figures.ts";
import { forPrint } from "./for-print.ts";

/** The table that papers print: a row per instance, and per config its best, mean, deviation and feasible runs. */
export function paperTable(experiment: Experiment, format: TableFormat): Table {
  const grid = runGrid(experiment);
  const figures = paperFigures(experiment, grid);
  return {
    ...(isForPrograms(format) ? forPrograms(experiment, figures) : forPrint(experiment, figures, format)),
    notes: [
      ...outcomeNotes(experiment, "unfinished", "Unfinished runs are left out"),
      ...coverageNotes(experiment, [["mean gap", figures.gaps.coverage]]),
      ...unequalRunsNotes(experiment, grid),
    ],
  };
}

const FIELDS = ["best", "mean", "deviation", "feasible", "runs", "over_budget", "row_best", "new_record"];

/** A figure to a cell, and marks as columns of their own. */
function forPrograms(
  { configs, instances }: Experiment,
  { entries, totals, optimalityGaps }: PaperFigures,
): Table {
  const fields = (...cells: Cell[]): Cell[] => FIELDS.map((_, at) => cells[at] ?? null);
  const cells = (of: PaperEntry): Cell[] => [
    ...[of.best?.cost ?? null, of.mean, of.deviation, of.feasible, of.finished],
    ...[of.overBudget, of.isRowBest, of.isNewRecord],
  ];
  const ifBounds = <T>(...added: T[]): T[] => (optimalityGaps ? added : []);
  return {
    columns: [
      "instance",
      "record",
      ...configs.flatMap(({ label }) => FIELDS.map((field) => `${label} ${field}`)),
      ...ifBounds("bound", "optimality_gap"),
    ],
    rows: [
      ...instances.map(({ label, record, bound = null }, at) => [
        label,
        record,
        ...entries[at].flatMap(cells),
        ...ifBounds(bound, optimalityGaps?.[at] ?? null),
      ]),
      [
        "mean gap",
        null,
        ...totals.flatMap(({ bestGap, meanGap }) => fields(bestGap, meanGap)),
        ...ifBounds(null, null),
      ],
      [
        "mean rank",
        null,
        ...totals.flatMap(({ meanRank }) => fields(null, meanRank)),
        ...ifBounds(null, null),
      ],
    ],
  };
}
