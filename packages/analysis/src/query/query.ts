import { InputError, unknownName } from "@ihtc/files";
import type { Table } from "@ihtc/files/print";
import type { Store } from "@ihtc/store";
import { chooseSweeps } from "@ihtc/store";
import type { Experiment } from "../experiment.ts";
import { loadExperiment } from "../load-experiment.ts";
import { bestTable, gapTable, instanceTable, summaryTable } from "./result-tables.ts";
import { runSql } from "./run-sql.ts";
import { costTable, failureTable, sweepTable, viewTable } from "./store-tables.ts";

type TableMaker = (db: Store, sweeps: readonly string[]) => Table;

const ofResults =
  (make: (experiment: Experiment) => Table): TableMaker =>
  (db, sweeps) =>
    make(loadExperiment(db, sweeps));

const READY_TABLES = new Map<string, TableMaker>([
  ["summary", ofResults(summaryTable)],
  ["best", ofResults(bestTable)],
  ["instances", ofResults(instanceTable)],
  ["gaps", ofResults(gapTable)],
  ["costs", costTable],
  ["failures", failureTable],
  ["sweeps", sweepTable],
  ["views", viewTable],
]);

/** Answers read-only SQL, or the one-word name of a ready-made table over the named sweeps (default: all). */
export function query(db: Store, text: string, sweeps: readonly string[] = []): Table {
  const word = text.trim().toLowerCase();
  const ready = READY_TABLES.get(word);
  if (ready) return ready(db, chooseSweeps(db, sweeps));
  if (/^[\w-]+$/.test(word))
    throw new InputError(unknownName("ready-made table", word, [...READY_TABLES.keys()]));
  if (sweeps.length > 0) {
    throw new InputError("--sweep narrows the ready-made tables only. In SQL, write WHERE sweep = 'NAME'");
  }
  return runSql(db, text);
}
