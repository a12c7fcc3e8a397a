import { chmodSync, copyFileSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "@ihtc/basics";
import type { Database } from "better-sqlite3";
import { sideFile } from "./permissions.ts";
import { Sqlite } from "./sqlite.ts";
import { errorCode } from "./store-errors.ts";

const MOST_BYTES_IN_MEMORY = 32 * 2 ** 20;

/** A copy of an open database that may be changed, and is gone once it is closed. */
export function copyOfConnection(db: Database): Database {
  const size = (name: string): number => db.pragma(name, { simple: true }) as number;
  if (size("page_count") * size("page_size") > MOST_BYTES_IN_MEMORY) {
    return temporaryFile(db.name, (copy) => db.prepare("VACUUM INTO ?").run(copy));
  }
  const image = db.serialize();
  // Bytes 18 and 19 of the header ask for a WAL, which a database in memory cannot have.
  if (image.length > 0) image.fill(1, 18, 20);
  return new Sqlite(image);
}

/** The same, for a database that cannot be opened where it is. */
export function copyOfFiles(path: string): Database {
  const copyFile = (from: string, to: string): void => {
    copyFileSync(from, to);
    chmodSync(to, 0o600);
  };
  return temporaryFile(path, (copy) => {
    copyFile(path, copy);
    if (existsSync(sideFile(path, "wal"))) copyFile(sideFile(path, "wal"), `${copy}-wal`);
  });
}

/** The file loses its name as soon as it is open, so that the system frees it however this process ends. */
function temporaryFile(original: string, fill: (path: string) => void): Database {
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), "ihtc-copy-"));
    fill(join(folder, "copy.db"));
    const db = new Sqlite(join(folder, "copy.db"));
    db.unsafeMode().exec("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF").unsafeMode(false);
    return db;
  } catch (error) {
    if (!/^(E|SQLITE_(FULL|IOERR|CANTOPEN))/.test(errorCode(error))) throw error;
    throw new InputError(
      `${original}: reading it takes a temporary copy, which cannot be made in ${tmpdir()} (${errorCode(error)}). Make room there, or set TMPDIR`,
    );
  } finally {
    // Windows keeps the name of an open file.
    if (folder && process.platform !== "win32") rmSync(folder, { recursive: true });
  }
}
