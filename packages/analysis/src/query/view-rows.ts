import type { Cell, StreamedTable } from "@ihtc/formats/print";
import { runSql, type Store } from "@ihtc/store";
import { loadExperiment } from "../load-experiment.ts";
import { isOfConfigs, type RunSelection } from "../selection.ts";

/** The rows of a view that belong to the selected runs: by their run, or else their config, or else their sweep. */
export function selectedRowsOfView(db: Store, view: string, selection: RunSelection): StreamedTable {
  const isNarrowed = Object.values(selection).flat().some(Boolean);
  const experiment = isNarrowed ? loadExperiment(db, selection, true) : undefined;
  const { columns, rows } = runSql(db, `SELECT * FROM ${view}`);
  if (!experiment) return { columns, rows };

  const [runId, sweep, config] = ["run_id", "sweep", "config"].map((name) => columns.indexOf(name));
  const runIds = new Set<Cell>(experiment.runs.map(({ id }) => id));
  const isSelected = isOfConfigs(experiment.configs.map(({ sweep, name }) => ({ sweep, config: name })));
  const keeps = (row: readonly Cell[]): boolean => {
    if (runId >= 0) return runIds.has(row[runId]);
    if (config >= 0) return isSelected({ sweep: String(row[sweep]), config: String(row[config]) });
    return sweep < 0 || experiment.sweeps.some(({ name }) => name === row[sweep]);
  };
  function* selectedRows(): Generator<readonly Cell[]> {
    for (const row of rows) if (keeps(row)) yield row;
  }
  return { columns, rows: selectedRows() };
}
