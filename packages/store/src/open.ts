import { existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { InputError } from "@ihtc/files";
import type { Database, Options } from "better-sqlite3";
import { APPLICATION_ID, MIGRATIONS, migrate, schemaVersion } from "./schema.ts";
import { Sqlite } from "./sqlite.ts";

/** An open results database. The caller closes it. */
export type Store = Database;

/** Sweeps that share a file take turns to write, and planning a large one is a single long turn. */
const BUSY_TIMEOUT_MS = 60_000;
/** A writer seldom reads a page twice. */
const WRITER_CACHE_KB = 4000;

/** Opens a results database so that nothing can be written to it. This never holds up a running sweep. */
export function openForReading(path: string): Store {
  if (!existsSync(path)) {
    throw new InputError(`${path}: no such database. Run a sweep first, or name another file with --db`);
  }
  let db: Database | undefined;
  try {
    db = connectReadOnly(path);
    checkOrigin(db, path);
    if (schemaVersion(db) === MIGRATIONS.length) return db;
    // An older file is brought up to date in memory, so that reading leaves it as it is.
    const image = db.serialize();
    db.close();
    db = openImage(image);
    migrate(db);
    db.pragma("query_only = ON");
    return db;
  } catch (error) {
    db?.close();
    throw explainStoreError(error, path);
  }
}

/** Opens a results database, making it if need be. A newer, foreign or damaged file is refused untouched. */
export function openForWriting(path: string): Store {
  let db: Database | undefined;
  try {
    if (existsSync(path)) checkBeforeWriting(path);
    mkdirSync(dirname(path), { recursive: true });
    db = new Sqlite(resolve(path), { timeout: BUSY_TIMEOUT_MS });
    db.pragma("journal_mode = WAL");
    // A worker forgets a result once it is acknowledged, so a commit has to survive a power cut.
    db.pragma("synchronous = FULL");
    db.pragma(`cache_size = -${WRITER_CACHE_KB}`);
    migrate(db);
    return db;
  } catch (error) {
    db?.close();
    throw explainStoreError(error, path);
  }
}

/** Opens a database for reading, lends it to `use` and closes it. Damage met on the way is explained. */
export function readStore<T>(path: string, use: (db: Store) => T): T {
  const db = openForReading(path);
  try {
    return use(db);
  } catch (error) {
    throw explainStoreError(error, path);
  } finally {
    db.close();
  }
}

/** Turns a fault of the file or the disk into an InputError. Any other error is returned as it is. */
export function explainStoreError(error: unknown, path: string): unknown {
  const code = errorCode(error);
  const explanation = EXPLANATIONS.find(([pattern]) => pattern.test(code))?.[1];
  return explanation ? new InputError(`${path}: ${explanation} (${code})`, { cause: error }) : error;
}

const RESUME = "Every result stored so far is safe: make room, then run the same command again to resume";

const EXPLANATIONS: readonly (readonly [RegExp, string])[] = [
  [/^SQLITE_NOTADB/, "not a results database, nor any other SQLite file. Name another file with --db"],
  [/^SQLITE_CORRUPT/, "the database is damaged. Restore a copy, or rescue it with sqlite3's .recover"],
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, `the disk is full. ${RESUME}`],
  [/^SQLITE_IOERR/, `the disk is full, over its quota or failing. ${RESUME}`],
  [/^SQLITE_BUSY/, "another program keeps the database locked for writing. Close it and try again"],
  [
    /^(SQLITE_CANTOPEN|SQLITE_READONLY_|EACCES|EPERM|EROFS|ENOTDIR|EEXIST)/,
    "cannot open the database. Check the path, and the permissions of the file and its folder",
  ],
];

function errorCode(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

function connectReadOnly(path: string): Database {
  if (statSync(path).isDirectory()) throw new InputError(`${path}: a folder, where a database file belongs`);
  const db = new Sqlite(resolve(path), { readonly: true, timeout: BUSY_TIMEOUT_MS });
  try {
    schemaVersion(db);
    return db;
  } catch (error) {
    db.close();
    // Even a reader of a WAL database makes files beside it, which a read-only folder forbids.
    const folderIsReadOnly = /^SQLITE_(READONLY_DIRECTORY|CANTOPEN)/.test(errorCode(error));
    if (!folderIsReadOnly || existsSync(`${path}-wal`)) throw error;
    return openImage(readFileSync(path), { readonly: true });
  }
}

function openImage(image: Buffer, options: Options = {}): Database {
  // Bytes 18 and 19 of the header ask for a WAL, which a database in memory cannot have.
  if (image.length > 0) image.fill(1, 18, 20);
  return new Sqlite(image, options);
}

function checkOrigin(db: Database, path: string): void {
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
  const db = connectReadOnly(path);
  try {
    checkOrigin(db, path);
    const verdict = String(db.pragma("quick_check(1)", { simple: true }));
    if (verdict !== "ok") throw new Sqlite.SqliteError(verdict, "SQLITE_CORRUPT");
  } finally {
    db.close();
  }
}
