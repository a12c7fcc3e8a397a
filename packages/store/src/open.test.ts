import { closeSync, openSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@ihtc/basics";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../disk/src/testing/files.ts";
import { importRuns } from "./import.ts";
import { openForReading, openForWriting, readStore } from "./open.ts";
import { MIGRATIONS, migrate, schemaVersion } from "./schema.ts";
import { Sqlite } from "./sqlite.ts";
import { VIEWS } from "./views.ts";

const runs = (count: number) =>
  Array.from({ length: count }, (_, seed) => ({
    instance: "i01",
    config: "a",
    seed,
    feasible: true,
    cost: 9,
  }));

function filledStore() {
  const path = join(scratchFolder(), "new", "folder", "ihtc.db");
  const db = openForWriting(path);
  importRuns(db, { sweep: "s", source: "s.csv", runs: runs(2000) });
  db.close();
  return path;
}

const countRuns = (db) => db.prepare("SELECT count(*) FROM runs").pluck().get();

test.each(Object.keys(VIEWS))("the view %s can be read", (view) => {
  const columns = readStore(filledStore(), (db) => db.prepare(`SELECT * FROM ${view}`).columns());
  expect(columns.map(({ name }) => name)).toContain(view === "known_costs" ? "source" : "sweep");
});

test("a reader cannot write", () => {
  expect(() => readStore(filledStore(), (db) => db.exec("DELETE FROM result"))).toThrow(/read-only/);
});

test("a reader in mid-query does not hold up the writer", () => {
  const path = filledStore();
  const reader = openForReading(path);
  const rows = reader.prepare("SELECT * FROM runs").iterate();
  rows.next();
  const writer = openForWriting(path);
  expect(importRuns(writer, { sweep: "t", source: "t.csv", runs: runs(1) }).added).toBe(1);
  writer.close();
  expect([...rows]).toHaveLength(1999);
  reader.close();
});

test("reading a blank file leaves it blank, and a missing one is named", () => {
  const path = join(scratchFolder(), "ihtc.db");
  expect(() => openForReading(path)).toThrow(/ihtc.db: no such database/);
  writeFileSync(path, "");
  expect(readStore(path, countRuns)).toBe(0);
  expect(readFileSync(path)).toHaveLength(0);
});

describe("a file that is not ours to write is refused and left untouched", () => {
  const runSql = (sql: string) => (path: string) => new Sqlite(path).exec(sql).close();
  const overwritePages = (path: string) => {
    const file = openSync(path, "r+");
    writeSync(file, Buffer.alloc(40_000, 0x55), 0, 40_000, 20_000);
    closeSync(file);
  };

  test.each([
    ["newer", runSql("PRAGMA user_version = 99"), /newer ihtc/],
    ["foreign", runSql("PRAGMA application_id = 0"), /another program/],
    ["text", (path) => writeFileSync(path, "instance,cost\n".repeat(20)), /not a results database/],
    ["overwritten", overwritePages, /damaged/],
    ["cut short", (path) => writeFileSync(path, readFileSync(path).subarray(0, 30_000)), /damaged/],
  ])("%s", (_, spoil, message) => {
    const path = filledStore();
    spoil(path);
    const before = readFileSync(path);
    expect(() => openForWriting(path)).toThrow(InputError);
    expect(() => openForWriting(path)).toThrow(message);
    expect(() => readStore(path, (db) => db.prepare("SELECT * FROM runs").all())).toThrow(message);
    expect(readFileSync(path).equals(before)).toBe(true);
  });
});

test("a migration keeps the data, and one that fails changes nothing", () => {
  const db = openForWriting(filledStore());
  const next = [...MIGRATIONS, "ALTER TABLE run ADD COLUMN note TEXT"];
  expect(() => migrate(db, [...next, "NOT SQL"])).toThrow(/syntax/);
  expect(schemaVersion(db)).toBe(MIGRATIONS.length);
  migrate(db, next);
  expect(schemaVersion(db)).toBe(next.length);
  expect(countRuns(db)).toBe(2000);
  db.close();
});
