// A copy of some sweeps for other people, and the changes that take private things out of it.

import { rmSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { deletePart, deleteUnusedFiles } from "./housekeeping/delete.ts";
import { ourSchema, schemaOf } from "./schema.ts";
import { executeSql, type Store, selectAll, selectColumn } from "./sql.ts";
import { Sqlite } from "./sqlite.ts";
import { sweepNames } from "./sweeps.ts";

/**
 * Writes a database that has only these sweeps, with their run ids and without their logs, after `edit` has
 * changed it. The file holds no trace of what was deleted, and the same rows give the same bytes.
 */
export function copySweeps(
  db: Store,
  sweeps: readonly string[],
  path: string,
  edit: (copy: Store) => void,
): void {
  const draft = `${path}.draft`;
  db.pragma("query_only = OFF");
  try {
    executeSql(db, "VACUUM INTO ?", draft);
  } finally {
    db.pragma("query_only = ON");
  }
  const copy = new Sqlite(draft);
  try {
    copy.pragma("synchronous = OFF");
    copy.transaction(() => {
      dropAdditions(copy);
      for (const sweep of sweepNames(copy)) if (!sweeps.includes(sweep)) deletePart(copy, { sweep });
      edit(copy);
      copy.exec(`DELETE FROM log; UPDATE worker SET connected = 0;
        UPDATE sweep SET coordinator = NULL, alive_at = NULL, hosts = NULL; UPDATE run SET status = 'pending' WHERE status = 'running'`);
      deleteUnusedFiles(copy);
    })();
    executeSql(copy, "VACUUM INTO ?", path);
  } finally {
    copy.close();
    rmSync(draft);
  }
}

/** A user may have made tables or views of their own. */
function dropAdditions(db: Store): void {
  const ours = ourSchema();
  for (const [name, { type }] of schemaOf(db)) {
    if (!ours.has(name)) db.exec(`DROP ${type} IF EXISTS "${name.replaceAll('"', '""')}"`);
  }
}

/** Gives workers and hosts numbers for names, and removes error texts, which may name anything. Returns all known hosts. */
export function numberMachines(db: Store): string[] {
  const hosts = selectColumn<string>(db, "SELECT DISTINCT host FROM worker ORDER BY host");
  const sql = `UPDATE worker SET name = 'worker' || worker.id, uid = 'worker' || worker.id, host = 'host' || (key + 1)
    FROM json_each(:hosts) WHERE value = host`;
  executeSql(db, sql, { hosts });
  db.exec("UPDATE attempt SET error = NULL");
  const coordinators = selectColumn<string>(db, "SELECT coordinator FROM sweep WHERE coordinator NOT NULL");
  return [...hosts, ...coordinators.map((process) => process.split(" ").at(-1) as string)];
}

/** These have a row for each run, and no text of the user's. */
const RUN_TABLES = ["run", "result", "search", "output", "attempt"];

/** Passes each text of the sweeps' settings through `rewrite`, which is told its place as `table.column`. */
export function rewriteTexts(db: Store, rewrite: (text: string, place: string) => string): void {
  db.function("rewrite", { varargs: true }, rewrite);
  const sql = `SELECT owner.name AS owner, field.name AS field FROM sqlite_schema AS owner, pragma_table_info(owner.name) AS field
    WHERE owner.type = 'table' AND field.type = 'TEXT'`;
  for (const { owner, field } of selectAll<Record<"owner" | "field", string>>(db, sql)) {
    if (RUN_TABLES.includes(owner)) continue;
    const rewritten = `rewrite("${field}", '${owner}.${field}')`;
    db.exec(
      `UPDATE ${owner} SET "${field}" = ${rewritten} WHERE "${field}" NOT NULL AND "${field}" <> ${rewritten}`,
    );
  }
}

export function replaceSolution(db: Store, runId: number, solution: string): void {
  executeSql(db, "UPDATE output SET solution_gzip = ? WHERE run_id = ?", gzipSync(solution), runId);
}

/** Takes a file out of all stored code. The hash in `program` stays. */
export function removeCodeFile(db: Store, sha256: string): void {
  const others = "SELECT json_group_array(json(value)) FROM json_each(files) WHERE value ->> 'sha256' <> ?";
  executeSql(db, `UPDATE code SET files = (${others})`, sha256);
}
