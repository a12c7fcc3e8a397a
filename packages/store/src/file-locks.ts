// Some shared file systems cannot lock files. SQLite reports that as a failing disk, or as a lock that never ends.

import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "@ihtc/basics";
import { Sqlite } from "./sqlite.ts";
import { errorCode, isLockError, NO_LOCKS } from "./store-errors.ts";

/** Tries to lock a new file beside the database. Nobody else knows of that file, so only the file system can refuse. */
export function checkFileLocks(path: string): void {
  const probe = join(dirname(path), `.ihtc-lock-test-${randomUUID()}`);
  let db: InstanceType<typeof Sqlite> | undefined;
  try {
    db = new Sqlite(probe, { timeout: 0 });
    db.exec("PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE");
  } catch (error) {
    // Any other fault, such as a read-only folder, says nothing about locks.
    if (isLockError(error)) throw new InputError(`${path}: ${NO_LOCKS} (${errorCode(error)})`);
  } finally {
    db?.close();
    if (db) rmSync(probe, { force: true });
  }
}
