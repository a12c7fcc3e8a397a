import {
  type CompareRequest,
  type Comparison,
  compareStored,
  loadExperiment,
  query,
  type RankOptions,
  type RunSelection,
  rank,
} from "@ihtc/analysis";
import { InputError, type ReadOptions } from "@ihtc/basics";
import { type Cell, type StreamedTable, tableObjects } from "@ihtc/formats/print";
import { explainStoreError, openForReading } from "@ihtc/store";
import { checked, type OptionKinds, optionsOf } from "../check-arguments.ts";
import { warnOnProcess } from "./run-options.ts";

/** A results database, open for reading. Each answer is what the command of that name prints as JSON. */
export interface Results {
  /** Read-only SQL, or the name of a ready-made table, which alone takes a selection. */
  query(sql: string, selection?: RunSelection): Record<string, Cell>[];
  compare(options?: CompareRequest): Comparison;
  rank(options?: RunSelection & RankOptions): Record<string, Cell>[];
  close(): void;
}

const SELECTION: OptionKinds<RunSelection> = {
  sweeps: "a list of texts",
  configs: "a list of texts",
  instances: "a list of texts",
  excludeOverBudget: "true or false",
};

/** Opens a results database, of any released version, and never changes it. `onWarning` hears the tables' notes. */
export const openResults: (path: string, options?: ReadOptions) => Results = checked("openResults", open, {
  path: "text",
  options: optionsOf<ReadOptions>({ onWarning: "a function" }),
});

function open(path: string, options: ReadOptions = {}): Results {
  const db = openForReading(path);

  function answer<T>(read: () => T): T {
    if (!db.open) throw new InputError(`${path}: these results have been closed`);
    try {
      return read();
    } catch (error) {
      throw explainStoreError(error, path);
    }
  }

  function rowsOf(table: StreamedTable): Record<string, Cell>[] {
    for (const note of table.notes ?? []) (options.onWarning ?? warnOnProcess)(note);
    return tableObjects(table);
  }

  return {
    query: checked("query", (sql, selection) => answer(() => rowsOf(query(db, sql, selection))), {
      sql: "text",
      selection: optionsOf(SELECTION),
    }),
    compare: checked("compare", (given) => answer(() => compareStored(db, given)), {
      options: optionsOf<CompareRequest>({
        ...SELECTION,
        baseline: "text",
        seed: "a number",
        at: "a number",
      }),
    }),
    rank: checked("rank", (given) => answer(() => rowsOf(rank(loadExperiment(db, given), given))), {
      options: optionsOf<RunSelection & RankOptions>({
        ...SELECTION,
        by: ["config", "instance", "run"],
        infeasible: ["tie", "last"],
      }),
    }),
    close: () => void db.close(),
  };
}
