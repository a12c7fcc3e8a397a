import { gunzipSync } from "node:zlib";
import { InputError } from "@ihtc/basics";
import { findRecord, parseInstance } from "@ihtc/model";
import { identifyInstance } from "@ihtc/model/files";
import { executeSql, type Store, selectColumn, selectValue } from "../sql.ts";
import { errorCode } from "../store-errors.ts";

/** All that it takes to repeat a run: the code of each command, its deadline, and the keys that only it reads. */
export function addCode(db: Store): void {
  db.exec(`CREATE TABLE code_file (sha256 TEXT PRIMARY KEY, gzip BLOB NOT NULL);

    CREATE TABLE code (
      sha256 TEXT PRIMARY KEY,
      git_commit TEXT,
      program TEXT NOT NULL, -- {path: sha256}, as in config
      files TEXT NOT NULL -- [{path, executable, sha256}, ...], which code_file holds
    );

    ALTER TABLE attempt ADD COLUMN code TEXT;
    ALTER TABLE config ADD COLUMN code TEXT;
    ALTER TABLE config ADD COLUMN solver_build TEXT; -- of our solver, where it is not the sweep's
    ALTER TABLE config ADD COLUMN deadline REAL;
    ALTER TABLE sweep ADD COLUMN file_text TEXT;
    ALTER TABLE instance ADD COLUMN ignored_keys TEXT;
    ALTER TABLE instance ADD COLUMN ignored_hash TEXT;

    UPDATE config SET deadline = coalesce(
      (SELECT value ->> 'deadline' FROM json_each(spec, '$.configs') WHERE value ->> 'name' = family),
      spec ->> 'deadline'
    ) FROM sweep WHERE sweep.id = sweep_id`);

  for (const sha256 of selectColumn<string>(db, "SELECT sha256 FROM instance_file")) {
    if (!findRecord(sha256)) recordIgnoredKeys(db, sha256);
  }
}

/** A file that cannot be read is left as it is, so that the rest of the database still opens. */
function recordIgnoredKeys(db: Store, sha256: string): void {
  try {
    const gzip = selectValue(db, "SELECT gzip FROM instance_file WHERE sha256 = ?", sha256) as Buffer;
    const bytes = gunzipSync(gzip);
    const { ignoredKeys, ignoredHash } = identifyInstance(parseInstance(bytes, sha256), bytes, sha256);
    const sql =
      "UPDATE instance SET ignored_keys = :ignoredKeys, ignored_hash = :ignoredHash WHERE sha256 = :sha256";
    executeSql(db, sql, { ignoredKeys, ignoredHash, sha256 });
  } catch (error) {
    if (!(error instanceof InputError || errorCode(error).startsWith("Z_"))) throw error;
  }
}
