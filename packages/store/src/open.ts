import { existsSync, mkdirSync, rmSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { InputError } from "@ihtc/basics";
import { BUSY_TIMEOUT_MS, connectReadOnly, namedAfter } from "./connect-read-only.ts";
import { checkFileLocks } from "./file-locks.ts";
import { checkPermission } from "./permissions.ts";
import { copyOfConnection } from "./private-copy.ts";
import { APPLICATION_ID, MIGRATIONS, migrate, schemaVersion } from "./schema.ts";
import type { Store } from "./sql.ts";
import { Sqlite } from "./sqlite.ts";
import { explainStoreError } from "./store-errors.ts";

/** A writer seldom reads a page twice. */
const WRITER_CACHE_KB = 4000;

/** Opens a results database so that nothing can be written to it. This never holds up a running sweep. */
export function openForReading(path: string): Store {
  checkExists(path);
  let db: Store | undefined;
  try {
    db = connectReadOnly(path);
    checkOrigin(db, path);
    if (schemaVersion(db) !== MIGRATIONS.length) {
      // An older file is brought up to date in a copy, so that reading leaves it as it is.
      const original = db;
      db = namedAfter(path, copyOfConnection(original));
      original.close();
      migrate(db);
    }
    db.pragma("query_only = ON");
    return db;
  } catch (error) {
    db?.close();
    throw explainStoreError(error, path);
  }
}

/** Opens a results database, making it if need be. A newer, foreign or damaged file is refused untouched. */
export function openForWriting(path: string): Store {
  return connectForWriting(path, migrate);
}

function connectForWriting(path: string, prepare?: (db: Store) => void): Store {
  let db: Store | undefined;
  try {
    if (existsSync(path)) checkBeforeWriting(path);
    else {
      mkdirSync(dirname(path), { recursive: true });
      checkFileLocks(path);
    }
    db = new Sqlite(resolve(path), { timeout: BUSY_TIMEOUT_MS });
    db.pragma("journal_mode = WAL");
    // A worker forgets a result once it is acknowledged, so a commit has to survive a power cut.
    db.pragma("synchronous = FULL");
    db.pragma(`cache_size = -${WRITER_CACHE_KB}`);
    prepare?.(db);
    return db;
  } catch (error) {
    db?.close();
    throw explainStoreError(error, path);
  }
}

/** Opens a database for reading, passes it to `use` and closes it. Damage that `use` meets becomes an InputError. */
export function readStore<T>(path: string, use: (db: Store) => T): T {
  return useAndClose(openForReading(path), path, use);
}

/** As `readStore`, for work that takes its time. */
export async function readStoreAsync<T>(path: string, use: (db: Store) => Promise<T>): Promise<T> {
  const db = openForReading(path);
  try {
    return await use(db);
  } catch (error) {
    throw explainStoreError(error, path);
  } finally {
    db.close();
  }
}

/** As `readStore`, for work on the file itself, whatever its version. */
export function useForWriting<T>(path: string, use: (db: Store) => T): T {
  checkExists(path);
  return useAndClose(connectForWriting(path), path, use);
}

/** As `readStore`, for a change. It is one transaction with any migration, so a refusal leaves the file as it was. */
export function changeStore<T>(path: string, use: (db: Store) => T): T {
  const change = (db: Store): T => {
    migrate(db);
    return use(db);
  };
  return useForWriting(path, (db) => db.transaction(change).immediate(db));
}

/** As `changeStore`, but makes the database if need be. A refusal then leaves no file. */
export function createOrChangeStore<T>(path: string, use: (db: Store) => T): T {
  if (existsSync(path)) return changeStore(path, use);
  connectForWriting(path).close();
  try {
    return changeStore(path, use);
  } catch (error) {
    // Another process may have begun to use the new file meanwhile.
    if (useForWriting(path, schemaVersion) === 0) rmSync(path);
    throw error;
  }
}

function useAndClose<T>(db: Store, path: string, use: (db: Store) => T): T {
  try {
    return use(db);
  } catch (error) {
    throw explainStoreError(error, path);
  } finally {
    db.close();
  }
}

function checkExists(path: string): void {
  if (existsSync(path)) return;
  throw new InputError(`${path}: no such database. Run a sweep first, or name another file with --db`);
}

function checkOrigin(db: Store, path: string): void {
  const applicationId = db.pragma("application_id", { simple: true });
  const version = schemaVersion(db);
  const isBlank = applicationId === 0 && version === 0 && !db.prepare("SELECT 1 FROM sqlite_schema").get();
  if (applicationId !== APPLICATION_ID && !isBlank) {
    throw new InputError(`${path}: the database of another program. Name another file with --db`);
  }
  if (version > MIGRATIONS.length) {
    throw new InputError(
      `${path}: written by a newer ihtc (schema version ${version}; this one knows up to ${MIGRATIONS.length}). Upgrade ihtc`,
    );
  }
}

function checkBeforeWriting(path: string): void {
  checkPermission(path, "write");
  const db = connectReadOnly(path);
  try {
    checkOrigin(db, path);
    const verdict = String(db.pragma("quick_check(1)", { simple: true }));
    if (verdict !== "ok") throw new Sqlite.SqliteError(verdict, "SQLITE_CORRUPT");
  } finally {
    db.close();
  }
}
