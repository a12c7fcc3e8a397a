import { createRequire } from "node:module";
import type BetterSqlite from "better-sqlite3";

const require = createRequire(import.meta.url);

/**
 * better-sqlite3, in the version that works on this Node. Version 13 crashes before Node-API 10 (Node 20).
 * Version 12, compiled for Node 24.21, aborts the process when a statement is garbage-collected.
 */
export const Sqlite: typeof BetterSqlite = require(
  Number(process.versions.napi) >= 10 && isInstalled("better-sqlite3-13")
    ? "better-sqlite3-13"
    : "better-sqlite3",
);

allowUris();

/** The addon reads this variable once, as it loads. A URI is the only way to open a file as immutable. */
function allowUris(): void {
  const given = process.env.SQLITE_USE_URI;
  process.env.SQLITE_USE_URI = "1";
  new Sqlite(":memory:").close();
  if (given === undefined) delete process.env.SQLITE_USE_URI;
  else process.env.SQLITE_USE_URI = given;
}

/** An optional dependency is missing where it was installed under Node 20, or left out on request. */
function isInstalled(name: string): boolean {
  try {
    require.resolve(name);
    return true;
  } catch {
    return false;
  }
}
