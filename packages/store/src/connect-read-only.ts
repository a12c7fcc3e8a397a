import { existsSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "@ihtc/basics";
import type { Database } from "better-sqlite3";
import { checkFileLocks } from "./file-locks.ts";
import { checkPermission, mayMakeSideFiles, sideFile } from "./permissions.ts";
import { copyOfFiles } from "./private-copy.ts";
import { schemaVersion } from "./schema.ts";
import { Sqlite } from "./sqlite.ts";
import { errorCode, isLockError } from "./store-errors.ts";

/** Sweeps that share a file take turns to write, and planning a large one is a single long turn. */
export const BUSY_TIMEOUT_MS = 60_000;

/** Connects to a database of any size, wherever it is and whoever owns it. It leaves no file that blocks a writer. */
export function connectReadOnly(path: string): Database {
  if (statSync(path).isDirectory()) throw new InputError(`${path}: a folder, where a database file belongs`);
  checkPermission(path, "read");
  if (existsSync(sideFile(path, "wal")) || mayMakeSideFiles(path)) {
    return tryToConnect(resolve(path)) ?? namedAfter(path, copyOfFiles(path));
  }

  // With no WAL there is no writer, so the file can be read as it is. One may still come meanwhile.
  const changedAt = (): number | undefined => statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  const before = changedAt();
  const db = tryToConnect(`${pathToFileURL(path)}?immutable=1`) ?? copyOfFiles(path);
  return namedAfter(path, db, () => {
    if (changedAt() === before) return;
    throw new InputError(
      `${path} was written to while it was being read, so the answer may be wrong. Try again`,
    );
  });
}

/** A connection that stands in for the file at `path`. Messages and locks use a connection's name. */
export function namedAfter(path: string, db: Database, onClose?: () => void): Database {
  const close = (): void => {
    db.close();
    onClose?.();
  };
  return Object.create(db, { name: { value: resolve(path) }, close: { value: close } });
}

/** It does not wait for a lock until it knows that locks work there. */
function tryToConnect(name: string, timeout = 0): Database | undefined {
  let db: Database | undefined;
  try {
    db = new Sqlite(name, { readonly: true, timeout });
    schemaVersion(db);
    db.pragma(`busy_timeout = ${BUSY_TIMEOUT_MS}`);
    return db;
  } catch (error) {
    db?.close();
    if (/^SQLITE_(READONLY|CANTOPEN)/.test(errorCode(error))) return undefined;
    if (timeout > 0 || !isLockError(error)) throw error;
    checkFileLocks(realpathSync(name));
    return tryToConnect(name, BUSY_TIMEOUT_MS);
  }
}
