import { tableObjects } from "@ihtc/formats/print";
import { SweepLock } from "@ihtc/store";
import { describe, expect, it } from "vitest";
import { loadExperiment } from "../load-experiment.ts";
import { query } from "../query/query.ts";
import { rank } from "../rank.ts";
import { overrun, verifiedStore } from "../testing/sweeps.ts";
import { compare } from "./compare.ts";

describe("a run over budget", () => {
  const store = (condition) =>
    overrun(verifiedStore({ slow: { i01: [3850, 4100] }, fair: { i01: [4000, 4000] } }), condition);
  const once = () => store("config = 'slow' AND seed = 1");

  it("is named in the verdict, and in the notes of every table in which it counts", () => {
    const db = once();
    const { verdict, configs, notes } = compare(loadExperiment(db));
    expect(verdict).toMatch(/over budget: 1 of slow\.$/);
    expect(configs[0]).toMatchObject({ config: "slow", overBudget: 1 });
    const tables = ["summary", "best", "instances", "gaps", "costs", "paper"].map((name) => query(db, name));
    for (const of of [{ notes }, rank(loadExperiment(db)), ...tables]) {
      expect(of.notes.join()).toContain("over budget count like any other: 1 of slow (run_id 1)");
    }
    expect(tableObjects(tables[0]).map((row) => row.over_budget)).toEqual([1, 0]);
    expect(tableObjects(tables[1])).toMatchObject([{ cost: 3850, over_budget: true }]);
  });

  it("can be left out", () => {
    const experiment = loadExperiment(once(), { excludeOverBudget: true });
    expect(compare(experiment).configs.map(({ config }) => config)).toEqual(["fair", "slow"]);
    expect(compare(experiment).verdict).not.toContain("budget");
    expect(rank(experiment).notes).toContain("Runs over budget are left out: 1 of slow.");
  });

  it("leaves the others a ranking when its config has no other run", () => {
    const { rows, notes } = rank(loadExperiment(store("config = 'slow'"), { excludeOverBudget: true }));
    expect(rows).toEqual([["fair", 1.5]]);
    expect(notes).toContain("Not ranked, since they have no finished run: slow.");
  });
});

it("names a config whose runs come from two builds", () => {
  const db = verifiedStore({ a: { w: [1, 2] }, b: { w: [1, 2] } });
  expect(query(db, "summary").notes).toEqual([]);
  db.exec(`INSERT INTO worker VALUES (1, 1, 'w', 'w', 'host', 'cpu', 'node', 1, 0, 0);
    INSERT INTO attempt (id, run_id, number, lease, worker_id, solver_build) VALUES (1, 2, 1, 'l', 1, 'b2');
    UPDATE run SET attempt_id = 1 WHERE id = 2`);
  const note = "Runs of more than one solver build are pooled in a (b1, b2).";
  expect(query(db, "summary").notes).toEqual([note]);
  expect(compare(loadExperiment(db)).notes).toContain(note);
  expect(tableObjects(query(db, "sweeps"))).toMatchObject([{ runs: 4, solver_build: "b1, b2" }]);
});

it("says when runs are marked as running, but no coordinator lives", () => {
  const db = verifiedStore({ a: { w: [1, 2] } });
  db.exec("DELETE FROM result WHERE run_id = 2; UPDATE run SET status = 'running' WHERE id = 2");
  const lock = new SweepLock(db, "trial");
  expect(query(db, "summary").notes).toEqual([]);
  lock.release();
  expect(query(db, "summary").notes.join()).toMatch(/"trial" has no coordinator.*1 run under way/);
});

it("credits a command with no moves that it was never told of", () => {
  const db = verifiedStore({ told: { w: 1 }, untold: { w: 2 } });
  db.exec(`UPDATE config SET time_limit = NULL, move_limit = 5,
    command = iif(name = 'told', '["./a", "{moves}"]', '["./b"]')`);
  expect(query(db, "summary").notes).toEqual([
    "The budgets differ: 5 moves × 1 thread for told; no limit but its deadline for untold.",
  ]);
});
