import { InputError, unknownName } from "@ihtc/basics";
import type { StreamedTable, Table, TableFormat } from "@ihtc/formats/print";
import { describeViews, runSql, type Store } from "@ihtc/store";
import { tableCaveats } from "../compare/caveats.ts";
import type { Experiment } from "../experiment.ts";
import { loadExperiment } from "../load-experiment.ts";
import { paperTable } from "../paper/paper-table.ts";
import type { RunSelection } from "../selection.ts";
import { addAggregates } from "./aggregates.ts";
import { bestTable, gapsByInstanceTable, instanceTable, summaryTable } from "./result-tables.ts";
import { costTable, failureTable, sweepTable, viewTable } from "./store-tables.ts";
import { selectedRowsOfView } from "./view-rows.ts";

type TableMaker = (experiment: Experiment, db: Store, format: TableFormat) => Table;

/** For a table that puts the costs of configs side by side. */
function withCaveats(make: TableMaker): TableMaker {
  return (experiment, db, format) => {
    const table = make(experiment, db, format);
    return { ...table, notes: [...tableCaveats(experiment), ...(table.notes ?? [])] };
  };
}

const READY_TABLES = new Map<string, TableMaker>([
  ["summary", withCaveats(summaryTable)],
  ["best", withCaveats(bestTable)],
  ["instances", withCaveats(instanceTable)],
  ["gaps", withCaveats(gapsByInstanceTable)],
  ["costs", withCaveats(costTable)],
  ["paper", withCaveats((experiment, _, format) => paperTable(experiment, format))],
  ["failures", failureTable],
  ["sweeps", sweepTable],
]);

/** These tables do not compare configs, so a tuning is there with all its runs and not only its finalists. */
const WITH_WHOLE_TUNINGS = ["best", "failures", "sweeps"];

/**
 * Answers read-only SQL, or the one-word name of a ready-made table or a view over the selected runs, in the shape that
 * suits the format. The rows of SQL come as they are taken, so `db` must stay open until then.
 */
export function query(
  db: Store,
  text: string,
  selection: RunSelection = {},
  format: TableFormat = "json",
): StreamedTable {
  const word = text.trim().toLowerCase();
  if (word === "views") return viewTable(db);
  const ready = READY_TABLES.get(word);
  if (ready) {
    const request = { ...selection, groupAlike: word === "costs" };
    const load = (): Experiment => loadExperiment(db, request, WITH_WHOLE_TUNINGS.includes(word));
    return db.transaction(() => ready(load(), db, format))();
  }
  const views = [...describeViews(db).keys()];
  if (views.includes(word)) return selectedRowsOfView(db, word, selection);
  if (/^[\w-]+$/.test(word)) {
    throw new InputError(unknownName("table or view", word, [...READY_TABLES.keys(), "views", ...views]));
  }
  refuseSelection(selection);
  addAggregates(db);
  return runSql(db, text);
}

function refuseSelection({ sweeps, configs, instances, excludeOverBudget }: RunSelection): void {
  for (const [isGiven, flag, condition] of [
    [sweeps?.length, "--sweep", "sweep = 'NAME'"],
    [configs?.length, "--config", "config = 'NAME'"],
    [instances?.length, "--instance", "instance GLOB 'i0*'"],
    [excludeOverBudget, "--exclude-over-budget", "NOT over_budget"],
  ]) {
    if (isGiven)
      throw new InputError(
        `${flag} narrows only a table or view that is given by name. In SQL, write WHERE ${condition}`,
      );
  }
}
