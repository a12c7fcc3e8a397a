// SQLite keeps the newest results in FILE-wal and an index of them in FILE-shm. Whoever opens the database
// first makes both, and owns them. None of this opens a file, since closing one would drop SQLite's locks on it.

import { accessSync, constants, existsSync, realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { InputError } from "@ihtc/basics";

/** Beside the database itself, not beside a link to it. */
export function sideFile(path: string, kind: "wal" | "shm"): string {
  return `${realpathSync(path)}-${kind}`;
}

/** Whether the side files can be made, and would then not lock the database's owner out. */
export function mayMakeSideFiles(path: string): boolean {
  return isOurs(path) && may("write", path) && may("write", dirname(realpathSync(path)));
}

/** Names the file that lacks the permission, which SQLite's own error does not. */
export function checkPermission(path: string, action: "read" | "write"): void {
  const needed = [path, sideFile(path, "wal")];
  if (action === "write") needed.push(sideFile(path, "shm"), dirname(realpathSync(path)));
  const blocked = needed.find((file) => existsSync(file) && !may(action, file));
  if (blocked === undefined) return;
  const what = blocked === path ? "it" : blocked;
  const why = isOurs(blocked)
    ? `is ${action === "read" ? "unreadable" : "read-only"}`
    : "belongs to another user";
  const advice =
    action === "write"
      ? "Have the permissions changed, or name another file with --db; `ihtc db merge` copies the results into it"
      : "Have the permissions changed";
  const caution = blocked.endsWith("-wal") ? ". Do not delete that file: it may hold the newest results" : "";
  throw new InputError(
    `${path}: no permission to ${action} the database, as ${what} ${why}. ${advice}${caution}`,
  );
}

function isOurs(path: string): boolean {
  return process.getuid === undefined || statSync(path).uid === process.getuid();
}

function may(action: "read" | "write", path: string): boolean {
  try {
    accessSync(path, action === "read" ? constants.R_OK : constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
