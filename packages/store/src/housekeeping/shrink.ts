import { InputError } from "@ihtc/basics";
import { useForWriting } from "../open.ts";
import type { Store } from "../sql.ts";
import { errorCode } from "../store-errors.ts";

/** Long enough for a page of `serve` to finish reading. */
const PATIENCE_MS = 2000;

/** Gives the space of deleted rows back to the disk. If that fails, nothing is lost, and later results fill it. */
export function shrinkDatabase(path: string): void {
  const obstacle = useForWriting(path, tryToShrink);
  if (obstacle) throw new InputError(`${path} was not made smaller: ${obstacle}, and run ihtc db shrink`);
}

/** Returns what stood in the way, if anything did. */
function tryToShrink(db: Store): string | undefined {
  const inUse = "another program is using it. Close that program";
  db.pragma(`busy_timeout = ${PATIENCE_MS}`);
  try {
    // VACUUM writes the whole database to the log, where a reader would keep it.
    if (!emptyLog(db)) return inUse;
    db.exec("VACUUM");
    return emptyLog(db) ? undefined : inUse;
  } catch (error) {
    if (errorCode(error).startsWith("SQLITE_BUSY")) return inUse;
    if (!/^SQLITE_(FULL|IOERR)/.test(errorCode(error))) throw error;
    return "that takes free space of up to twice its size, half of it in the temporary folder. Make room";
  }
}

/** SQLite reports a checkpoint that a reader holds up as a row, not as an error. */
function emptyLog(db: Store): boolean {
  return db.pragma("wal_checkpoint(TRUNCATE)", { simple: true }) === 0;
}
