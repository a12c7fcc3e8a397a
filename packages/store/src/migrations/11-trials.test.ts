import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../disk/src/testing/files.ts";
import { readStore } from "../open.ts";
import { Sqlite } from "../sqlite.ts";
import { loadTuning } from "../tunings.ts";

const RELEASED = new URL("../../../../test/fixtures/released/8d2b986/results.db", import.meta.url);
const ADD_RUN = "INSERT INTO run (config_id, instance_id, seed) SELECT config_id, instance_id,";

/** The released tuning, after this SQL has changed it in its old schema. */
function migrated(sql = "") {
  const path = join(scratchFolder(), "old.db");
  copyFileSync(RELEASED, path);
  new Sqlite(path).exec(`PRAGMA foreign_keys = OFF; ${sql}`).close();
  return readStore(path, (db) => ({
    ...loadTuning(db, "tuning"),
    trials: db.prepare("SELECT config, instance, seed, round, stage FROM trials ORDER BY trial").all(),
  }));
}

test("an old tuning keeps its outcome, and its runs get their stages", () => {
  const { trials, ...tuning } = migrated();
  expect(tuning).toMatchObject({
    round: 1,
    budget: { runs: 30 },
    outcome: { finished: true, runs: trials.length },
  });
  expect(trials.map(({ stage }) => stage).join(" ")).toMatch(/^(search )+(race ?)+(test ?)*$/);
});

test("the order of its trials outlives a merge, a deletion and the runs of a plain sweep", () => {
  const { trials } = migrated(`DELETE FROM run WHERE config_id = (SELECT id FROM config WHERE name = 's3');
    ${ADD_RUN} 1 FROM run WHERE seed = 100000;
    UPDATE run SET id = -id WHERE seed < 1e8`);
  expect(trials).toEqual(migrated().trials.filter(({ config }) => config !== "s3"));
});

test("a later round that a merge has brought in replaces its outcome", () => {
  const { trials, round, outcome } = migrated(`${ADD_RUN} 100030 FROM run WHERE seed = 100000`);
  expect([round, outcome, trials.at(-1)]).toEqual([
    2,
    null,
    expect.objectContaining({ round: 2, stage: "search" }),
  ]);
});
