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
import { checkArgument, checkOptions, InputError, type OptionKinds, type ReadOptions } from "@ihtc/basics";
import { type Cell, type StreamedTable, tableObjects } from "@ihtc/formats/print";
import { explainStoreError, openForReading } from "@ihtc/store";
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
export function openResults(path: string, options: ReadOptions = {}): Results {
  checkArgument("openResults: path", path, "text");
  checkOptions("openResults", options, { onWarning: "a function" });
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
    query(sql, selection = {}) {
      checkArgument("query: sql", sql, "text");
      checkOptions("query", selection, SELECTION);
      return answer(() => rowsOf(query(db, sql, selection)));
    },
    compare(given = {}) {
      checkOptions("compare", given, { ...SELECTION, baseline: "text", seed: "a number", at: "a number" });
      return answer(() => compareStored(db, given));
    },
    rank(given = {}) {
      const choices = { by: ["config", "instance", "run"], infeasible: ["tie", "last"] };
      checkOptions("rank", given, { ...SELECTION, ...choices });
      return answer(() => rowsOf(rank(loadExperiment(db, given), given)));
    },
    close: () => void db.close(),
  };
}
