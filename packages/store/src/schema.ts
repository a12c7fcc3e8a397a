import type { Database } from "better-sqlite3";
import { TABLES } from "./migrations/1-tables.ts";
import { addEvidence } from "./migrations/2-evidence.ts";
import { addIdentities } from "./migrations/3-identities.ts";
import { ALIVE } from "./migrations/4-alive.ts";
import { NOTES } from "./migrations/5-notes.ts";
import { TUNINGS } from "./migrations/6-tunings.ts";
import { addCode } from "./migrations/7-code.ts";
import { CONDITIONS } from "./migrations/8-conditions.ts";
import { KNOWN_COSTS } from "./migrations/9-known-costs.ts";
import { HOSTS } from "./migrations/10-hosts.ts";
import { addTrials } from "./migrations/11-trials.ts";
import { selectAll } from "./sql.ts";
import { Sqlite } from "./sqlite.ts";
import { VIEWS } from "./views.ts";

/** "IHTC" in ASCII. SQLite keeps it in the file's header, which tells our files from any other. */
export const APPLICATION_ID = 0x49485443;

/** SQL, or a function where SQL cannot work out what old rows lack. */
type Migration = string | ((db: Database) => void);

/**
 * Entry n takes a database from version n to n + 1. A released entry is never edited: a change of
 * schema is a new entry. Tables have singular names and are private; users read the views.
 * A new table also needs its place in housekeeping/tables.ts.
 * Rows that analyses scan (`run`, `result`) hold only numbers, and anything bulky has a table apart.
 */
export const MIGRATIONS: readonly Migration[] = [
  TABLES,
  addEvidence,
  addIdentities,
  ALIVE,
  NOTES,
  TUNINGS,
  addCode,
  CONDITIONS,
  KNOWN_COSTS,
  HOSTS,
  addTrials,
];

type Schema = Map<string, { type: string; sql: string }>;

/** The tables, views, indexes and triggers of a database, by name. */
export function schemaOf(db: Database): Schema {
  const sql = "SELECT name, type, sql FROM sqlite_schema WHERE name NOT GLOB 'sqlite_*'";
  return new Map(selectAll<Record<"name" | "type" | "sql", string>>(db, sql).map((row) => [row.name, row]));
}

/** What `schemaOf` gives for a new database. */
export function ourSchema(): Schema {
  const db = new Sqlite(":memory:");
  migrate(db);
  const schema = schemaOf(db);
  db.close();
  return schema;
}

export function schemaVersion(db: Database): number {
  return db.pragma("user_version", { simple: true }) as number;
}

/** Brings a database up to date, all or nothing. Views hold no data, so they are made again. */
export function migrate(db: Database, migrations: readonly Migration[] = MIGRATIONS): void {
  if (schemaVersion(db) === migrations.length) return;
  db.transaction(() => {
    for (const name of Object.keys(VIEWS)) db.exec(`DROP VIEW IF EXISTS ${name}`);
    for (const step of migrations.slice(schemaVersion(db))) {
      if (typeof step === "string") db.exec(step);
      else step(db);
    }
    for (const [name, select] of Object.entries(VIEWS)) db.exec(`CREATE VIEW ${name} AS ${select}`);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  }).immediate();
}
