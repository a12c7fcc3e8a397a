import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../../disk/src/testing/files.ts";
import { importRuns } from "./import.ts";
import { loadSolutionFile, loadTrace } from "./load.ts";
import { openForWriting } from "./open.ts";

const good = { instance: "i01", config: "T1", seed: 0, feasible: true, cost: 110, record: 100 };
const infeasible = { ...good, seed: -7, feasible: false, cost: null };

function storeWith(...runs) {
  const db = openForWriting(join(scratchFolder(), "ihtc.db"));
  onTestFinished(() => void db.close());
  const add = (...more) => importRuns(db, { sweep: "teams", source: "teams.csv", runs: more });
  add(...runs);
  return { db, add };
}

test("imported runs are done but unverified, with no solution", () => {
  const { db } = storeWith(good, infeasible);
  expect(db.prepare("SELECT * FROM runs ORDER BY run_id").all()).toMatchObject([
    { sweep: "teams", status: "done", verified: 0, feasible: 1, cost: 110, gap: 10, time_limit: null },
    { seed: -7, feasible: 0, cost: null, gap: null },
  ]);
  expect(loadSolutionFile(db, 1)).toBeUndefined();
  expect(loadTrace(db, 1)).toEqual([]);
});

test("importing again adds only what is new", () => {
  expect(storeWith(good).add(good, infeasible)).toEqual({ added: 1, unchanged: 1 });
});

test("a run that disagrees with the stored one refuses the whole import", () => {
  const { db, add } = storeWith(good);
  expect(() => add(infeasible, { ...good, cost: 90 })).toThrow(/T1 on i01, seed 0, is 90, .* as 110/);
  expect(db.prepare("SELECT count(*) FROM runs").pluck().get()).toBe(1);
});
