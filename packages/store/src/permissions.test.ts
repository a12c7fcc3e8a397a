import { execFileSync } from "node:child_process";
import { chmodSync, chownSync, copyFileSync, readdirSync, readFileSync, truncateSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../../disk/src/testing/files.ts";
import { openForWriting, readStore } from "./open.ts";
import { Sqlite } from "./sqlite.ts";

const RELEASED = new URL("../../../test/fixtures/released/3c86e08/results.db", import.meta.url);
const RUNS = 18;
const NOBODY = 65534;
const isRoot = process.getuid() === 0;

/** Permissions do not bind root, so a child gives that up once it has loaded the store. */
function asUser(path, action) {
  const program = `
    const store = await import(${JSON.stringify(new URL("../dist/index.js", import.meta.url))});
    if (${isRoot}) { process.setgid(${NOBODY}); process.setuid(${NOBODY}); }
    try {
      const count = (db) => db.prepare("SELECT count(*) FROM runs").pluck().get();
      console.log(store.${action === "read" ? "readStore" : "changeStore"}(process.argv[1], count));
    } catch (error) { console.log(error.name, error.message); }`;
  return execFileSync(process.execPath, ["--input-type=module", "-e", program, path], {
    encoding: "utf8",
  }).trim();
}

function database(age) {
  const path = join(scratchFolder(), "100% a #1?.db");
  copyFileSync(RELEASED, path);
  chmodSync(path, 0o644);
  if (age === "current") openForWriting(path).close();
  if (isRoot) for (const owned of [path, dirname(path)]) chownSync(owned, NOBODY, NOBODY);
  onTestFinished(() => chmodSync(dirname(path), 0o700));
  return path;
}

describe.each(["released", "current"])("a %s database", (age) => {
  test.each([
    ["file", (path) => chmodSync(path, 0o444)],
    ["folder", (path) => chmodSync(dirname(path), 0o555)],
  ])("with a read-only %s is read, left as it is, and not written", (_, protect) => {
    const path = database(age);
    protect(path);
    const before = readFileSync(path);
    expect(asUser(path, "read")).toBe(`${RUNS}`);
    expect(asUser(path, "write")).toMatch(/^InputError .*no permission to write .* is read-only/);
    expect(readdirSync(dirname(path))).toHaveLength(1);
    expect(readFileSync(path).equals(before)).toBe(true);
  });

  test("that is read-only and over 2 GiB is read", () => {
    const path = database(age);
    truncateSync(path, 2.5 * 2 ** 30);
    chmodSync(dirname(path), 0o555);
    expect(asUser(path, "read")).toBe(`${RUNS}`);
  });

  test("whose newest results are in a WAL without its index is read whole, from a read-only folder", () => {
    const [live, archived] = [database(age), database(age)];
    const db = new Sqlite(live).exec("INSERT INTO run (config_id, instance_id, seed) VALUES (1, 1, 99)");
    for (const ending of ["", "-wal"]) copyFileSync(live + ending, archived + ending);
    db.close();
    chmodSync(dirname(archived), 0o555);
    expect(asUser(archived, "read")).toBe(`${RUNS + 1}`);
  });
});

test("a WAL that is not ours to write, or to read, is named", () => {
  const path = database("current");
  const colleague = new Sqlite(path).exec("INSERT INTO run (config_id, instance_id, seed) VALUES (1, 1, 99)");
  chmodSync(`${path}-wal`, 0o444);
  expect(asUser(path, "read")).toBe(`${RUNS + 1}`);
  expect(asUser(path, "write")).toMatch(/^InputError .*no permission to write .*-wal .*Do not delete/);
  chmodSync(`${path}-wal`, 0o000);
  expect(asUser(path, "read")).toMatch(/^InputError .*no permission to read .*-wal/);
  colleague.close();
});

test("an old database that is too large for memory is read through a file, under its own name", () => {
  const path = database("released");
  new Sqlite(path).exec("UPDATE output SET replay_gzip = zeroblob(4e6)").close();
  const read = (db) => [db.name, db.memory, db.prepare("SELECT count(*) FROM runs").pluck().get()];
  expect(readStore(path, read)).toEqual([path, false, RUNS]);
});
