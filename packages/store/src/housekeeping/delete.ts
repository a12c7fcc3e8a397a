import { InputError } from "@ihtc/basics";
import { executeSql, isIn, type Store, selectAll } from "../sql.ts";
import { choosePart, type SweepPart } from "./choose.ts";
import { DETAIL_TABLES, type MainTable, SHARED_TABLES } from "./tables.ts";

export interface ConfigContents {
  readonly config: string;
  readonly runs: number;
  readonly results: number;
  readonly solutions: number;
}

/** A tuning's runs are the account of its budget and the evidence for its answer, so they go all together or not at all. */
function chooseToDelete(db: Store, part: SweepPart): ReturnType<typeof choosePart> {
  const chosen = choosePart(db, part);
  const sql = `SELECT DISTINCT ${isIn("config", "configs")} FROM trials WHERE sweep = :sweep`;
  const answers = selectAll(db, sql, { sweep: part.sweep, configs: chosen.configs.map(({ name }) => name) });
  if (answers.length < 2) return chosen;
  throw new InputError(
    `"${part.sweep}" is a tuning, whose budget and answer depend on all its runs, so nothing was deleted. ` +
      "Leave out --config to delete all of it",
  );
}

/** What `deletePart` would delete. */
export function previewDeletion(db: Store, part: SweepPart): ConfigContents[] {
  const sql = `SELECT ? AS config, count(*) AS runs, count(result.run_id) AS results, count(output.run_id) AS solutions
    FROM run LEFT JOIN result ON result.run_id = run.id LEFT JOIN output ON output.run_id = run.id WHERE config_id = ?`;
  return chooseToDelete(db, part).configs.flatMap(({ id, name }) =>
    selectAll<ConfigContents>(db, sql, name, id),
  );
}

/** The rows of each table that go with the chosen configs, in the order in which they are deleted. */
const DELETED_ROWS: Readonly<Record<MainTable, string>> = {
  attempt: `run_id IN (SELECT id FROM run WHERE ${isIn("config_id", "configIds")})`,
  run: isIn("config_id", "configIds"),
  config: isIn("id", "configIds"),
  instance: "sweep_id = :sweepId AND id NOT IN (SELECT instance_id FROM run)",
  worker: "sweep_id = :sweepId AND id NOT IN (SELECT worker_id FROM attempt)",
  sweep: "id = :sweepId AND NOT EXISTS (SELECT 1 FROM config WHERE sweep_id = :sweepId)",
};

/** Deletes the configs with their runs, and whatever only they needed. A sweep goes with its last config. */
export function deletePart(db: Store, part: SweepPart): void {
  const { sweepId, configs } = chooseToDelete(db, part);
  const values = { sweepId, configIds: configs.map(({ id }) => id) };
  for (const [table, rows] of Object.entries(DELETED_ROWS)) {
    const owners = `SELECT id FROM ${table} WHERE ${rows}`;
    for (const details of DETAIL_TABLES[table as MainTable].toReversed()) {
      executeSql(db, `DELETE FROM ${details} WHERE ${table}_id IN (${owners})`, values);
    }
    executeSql(db, `DELETE FROM ${table} WHERE ${rows}`, values);
  }
  deleteUnusedFiles(db);
}

export function deleteUnusedFiles(db: Store): void {
  for (const [table, inUse] of Object.entries(SHARED_TABLES)) {
    executeSql(db, `DELETE FROM ${table} WHERE sha256 NOT IN (${inUse})`);
  }
}
