import { existsSync, mkdirSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "@ihtc/basics";
import { sha256 } from "@ihtc/disk";
import { type Store, selectValue } from "./sql.ts";
import { Sqlite } from "./sqlite.ts";
import { errorCode } from "./store-errors.ts";

// A coordinator holds SQLite's lock on an empty file beside the database. The operating system frees
// it however the process ends, so there is never a stale lock to remove.

function lockFile(dbPath: string, sweepName: string): string {
  return join(`${realpathSync(dbPath)}-locks`, sha256(sweepName).slice(0, 16));
}

const isBusy = (error: unknown): boolean => errorCode(error) === "SQLITE_BUSY";

/** Makes this process the only coordinator of a sweep. Returns the function that ends that. */
export function lockSweep(db: Store, sweepName: string): () => void {
  const path = lockFile(db.name, sweepName);
  mkdirSync(dirname(path), { recursive: true });
  // `isBeingRun` holds the lock for a moment, so wait a little.
  const lock = new Sqlite(path, { timeout: 500 });
  try {
    lock.exec("PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE");
    return () => lock.close();
  } catch (error) {
    lock.close();
    if (!isBusy(error)) throw error;
    const holder = selectValue(db, "SELECT coordinator FROM sweep WHERE name = ?", sweepName);
    throw new InputError(
      `The sweep "${sweepName}" is already being run by another coordinator${holder ? ` (${holder})` : ""}. ` +
        "Watch it with ihtc status, or stop it first",
    );
  }
}

/** Whether a coordinator is at work on the sweep. */
export function isBeingRun(db: Store, sweepName: string): boolean {
  const path = lockFile(db.name, sweepName);
  if (!existsSync(path)) return false;
  const lock = new Sqlite(path, { readonly: true, timeout: 0 });
  try {
    lock.pragma("schema_version");
    return false;
  } catch (error) {
    if (isBusy(error)) return true;
    throw error;
  } finally {
    lock.close();
  }
}
