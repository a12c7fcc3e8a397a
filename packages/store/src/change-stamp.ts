import { existsSync, statSync } from "node:fs";
import { sideFile } from "./permissions.ts";

/** A commit shows in the file's time before it shows to readers, and some file systems count whole seconds. */
const SETTLING_MS = 2000;

/** A text that differs after any write to the database, and takes no connection to get. */
export function changeStamp(path: string): string {
  if (!existsSync(path)) return "";
  const stamps = [path, sideFile(path, "wal")].map((file) => {
    const stat = statSync(file, { throwIfNoEntry: false });
    // A reader may leave an empty WAL.
    return (
      stat?.size && [stat.ino, stat.size, stat.mtimeMs, Math.abs(Date.now() - stat.mtimeMs) < SETTLING_MS]
    );
  });
  return stamps.filter(Boolean).join();
}
