import { existsSync, mkdirSync, realpathSync, statSync } from "node:fs";
import { hostname } from "node:os";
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

/** How a sweep's row names the process that is running it. */
export const THIS_PROCESS: string = `process ${process.pid} on ${hostname()}`;

/** Makes this process the only coordinator of a sweep, until `release`. */
export class SweepLock {
  private readonly path: string;
  private connection: Store;
  private inode: number;

  constructor(
    private readonly db: Store,
    private readonly sweepName: string,
  ) {
    this.path = lockFile(db.name, sweepName);
    [this.connection, this.inode] = this.take();
  }

  /** Locks a new file if somebody has deleted this one. To be called more often than a second coordinator can start. */
  renew(): void {
    if (statSync(this.path, { throwIfNoEntry: false })?.ino === this.inode) return;
    this.release();
    [this.connection, this.inode] = this.take();
    if (this.holder() !== THIS_PROCESS) throw this.refusal("has been taken over");
  }

  release(): void {
    this.connection.close();
  }

  private take(): [connection: Store, inode: number] {
    mkdirSync(dirname(this.path), { recursive: true });
    // `isBeingRun` holds the lock for a moment, so wait a little.
    const connection = new Sqlite(this.path, { timeout: 500 });
    try {
      connection.exec("PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE");
      return [connection, statSync(this.path).ino];
    } catch (error) {
      connection.close();
      throw isBusy(error) ? this.refusal("is already being run") : error;
    }
  }

  private holder(): string | undefined {
    return selectValue(this.db, "SELECT coordinator FROM sweep WHERE name = ?", this.sweepName);
  }

  private refusal(state: string): InputError {
    const holder = this.holder();
    return new InputError(
      `The sweep "${this.sweepName}" ${state} by another coordinator${holder ? ` (${holder})` : ""}. ` +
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
