import { InputError } from "@ihtc/basics";

const RESUME = "Every result stored so far is safe: make room, then run the same command again to resume";

export const NO_LOCKS: string =
  "its file system cannot lock files, as is common with NFS and Lustre. " +
  "Keep the database on a local disk, and name it with --db; workers need no access to it";

const LOCK_FAILED = /^SQLITE_(IOERR_\w*LOCK|PROTOCOL)$/;

const EXPLANATIONS: readonly (readonly [RegExp, string])[] = [
  [/^SQLITE_NOTADB/, "not a results database, nor any other SQLite file. Name another file with --db"],
  [/^SQLITE_CORRUPT/, "the database is damaged. Restore a copy, or rescue it with sqlite3's .recover"],
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, `the disk is full. ${RESUME}`],
  [LOCK_FAILED, NO_LOCKS],
  [/^SQLITE_IOERR/, `the disk is full, over its quota or failing. ${RESUME}`],
  [/^SQLITE_BUSY/, "another program keeps the database locked for writing. Close it and try again"],
  [/^SQLITE_READONLY$/, "the database is read-only. Check its permissions, or work on a copy"],
  [
    /^(SQLITE_CANTOPEN|SQLITE_READONLY_|SQLITE_PERM|EACCES|EPERM|EROFS|ENOTDIR|EEXIST)/,
    "cannot open the database. Check the path, and the permissions of the file and its folder",
  ],
];

/** Turns a fault of the file or the disk into an InputError. Any other error is returned as it is. */
export function explainStoreError(error: unknown, path: string): unknown {
  const code = errorCode(error);
  const explanation = EXPLANATIONS.find(([pattern]) => pattern.test(code))?.[1];
  return explanation ? new InputError(`${path}: ${explanation} (${code})`, { cause: error }) : error;
}

export function errorCode(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

export function isLockError(error: unknown): boolean {
  return errorCode(error).startsWith("SQLITE_BUSY") || LOCK_FAILED.test(errorCode(error));
}
