import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../disk/src/testing/files.ts";
import { loadLog } from "../logs.ts";
import { readStore } from "../open.ts";
import { Sqlite } from "../sqlite.ts";

const RELEASED = new URL("../../../../test/fixtures/released/3c86e08/results.db", import.meta.url);
const BUILD = "c82ebc26fe13";

/** Changes a copy of the released database as that release could have, and then reads it. */
function afterChange(sql, read) {
  const path = join(scratchFolder(), "results.db");
  writeFileSync(path, readFileSync(RELEASED));
  const db = new Sqlite(path);
  db.function("rebuilt", (gzip) => gzipSync(String(gunzipSync(gzip)).replace(BUILD, "0123456789ab")));
  db.exec(sql).close();
  return readStore(path, read);
}

const firstRuns = (column) => (db) =>
  db.prepare(`SELECT ${column} FROM runs WHERE config = 'default' ORDER BY run_id`).pluck().all();

test("an old result shows the build that its replay record names", () => {
  const sql = "UPDATE output SET replay_gzip = rebuilt(replay_gzip) WHERE run_id = 2";
  expect(afterChange(sql, firstRuns("solver_build"))).toEqual([BUILD, "0123456789ab", BUILD, BUILD]);
});

test("an old result of a command shows no build", () => {
  const sql = `UPDATE config SET command = '["mine"]'; UPDATE output SET replay_gzip = NULL`;
  expect(afterChange(sql, firstRuns("solver_build"))).toEqual([null, null, null, null]);
});

test("an old result is over its budget beyond 1% and half a second", () => {
  const times = [99, 101.4, 101.6, 500];
  const sql = `UPDATE config SET time_limit = 100; UPDATE result SET seconds = '[0, ${times}]' ->> run_id`;
  expect(afterChange(sql, firstRuns("over_budget"))).toEqual([0, 0, 1, 1]);
});

test("an old run has its error, and no log", () => {
  const log = afterChange("", (db) => loadLog(db, 13));
  expect(log).toMatchObject({ output: null, ending: "crashed", error: expect.stringMatching(/status 1/) });
});
