import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatInstance, generateInstance } from "@ihtc/model";
import { solverBuild } from "@ihtc/solver";
import { importRuns, openForWriting } from "@ihtc/store";
import { expect, onTestFinished, test } from "vitest";
import { project } from "../testing/ward.ts";
import { previewSweep } from "./preview.ts";
import { readSweep } from "./read-sweep.ts";
import { storePlan } from "./store-plan.ts";

const hot = (temperature) => ({ name: "hot", params: { "ward.startTemperature": temperature } });

/** A stored sweep of two seeds, the first of which is done. */
function halfDone() {
  const trial = project({ seeds: 2, configs: [hot(0.1)] });
  const db = openForWriting(trial.db);
  onTestFinished(() => void db.close());
  const plan = (keys = {}, retryFailed = false) => {
    trial.edit(keys);
    return storePlan(db, readSweep(trial.spec), { retryFailed });
  };
  plan();
  db.exec("UPDATE run SET status = 'done' WHERE seed = 1");
  const runs = () =>
    trial.select("SELECT config || ' ' || seed || ' ' || status AS run FROM runs ORDER BY run_id");
  return { trial, db, plan, runs: () => runs().map(({ run }) => run) };
}

test("an extended file adds only the new runs", () => {
  const { plan, runs } = halfDone();
  plan({ seeds: [3, 2, 1], configs: [hot(0.1), { name: "new" }] });
  expect(runs()).toEqual([
    "hot 1 done",
    "hot 2 pending",
    "hot 3 pending",
    "new 3 pending",
    "new 2 pending",
    "new 1 pending",
  ]);
});

test("a narrowed file drops unfinished runs, but no result", () => {
  const { plan, runs } = halfDone();
  expect(plan({ seeds: [9] }).unwanted).toHaveLength(1);
  expect(runs()).toEqual(["hot 1 done", "hot 9 pending"]);
});

test.each([
  [{ configs: [hot(0.2)] }, 'config "hot": ward.startTemperature was 0.1, and is now 0.2'],
  [{ configs: [{ name: "hot" }] }, "ward.startTemperature was 0.1, and is now not set"],
  [{ configs: [{ name: "hot", command: ["x"] }] }, 'command was not set, and is now ["x"]'],
  [{ moves: 5 }, "moves was 2000, and is now 5"],
  [{ threads: 2 }, "threads was 1, and is now 2"],
])("a changed config is refused with the difference: %j", (change, difference) => {
  const { plan, runs } = halfDone();
  expect(() => plan({ seeds: 5, ...change })).toThrow(difference);
  expect(runs()).toHaveLength(2);
});

test("a changed instance is refused, but another sweep may use the name", () => {
  const { trial, plan } = halfDone();
  writeFileSync(join(trial.folder, "ward.json"), formatInstance(generateInstance({ patients: 9, days: 7 })));
  expect(() => plan()).toThrow(/instance "ward": was SHA-256 \w+ \(8 patients.*has SHA-256 \w+ \(9 patients/);
  expect(plan({ name: "another" }).done).toBe(0);
});

test("the deadline and the retries may change", () => {
  expect(halfDone().plan({ deadline: 999, retries: 0 }).done).toBe(1);
});

test("results of one solver build are never joined by those of another", () => {
  const { db, plan, trial } = halfDone();
  const storedBuild = () => trial.select("SELECT solver_build FROM sweeps")[0].solver_build;
  db.exec("UPDATE sweep SET solver_build = '0ld'");
  expect(() => plan()).toThrow(/results of solver build 0ld/);
  plan({ seeds: 1 });
  expect(storedBuild()).toBe("0ld");
  db.exec("UPDATE run SET status = 'pending'");
  plan();
  expect(storedBuild()).toBe(solverBuild);
});

test("verified and imported runs never share a sweep", () => {
  const { db, plan } = halfDone();
  const runs = [{ instance: "i01", config: "T1", seed: 1, feasible: true, cost: 1 }];
  expect(() => importRuns(db, { sweep: "trial", source: "teams.csv", runs })).toThrow(/holds verified runs/);
  importRuns(db, { sweep: "teams", source: "teams.csv", runs });
  expect(() => plan({ name: "teams" })).toThrow(/holds imported results/);
});

test("config_params tells the swept parameters from the rest", () => {
  const { trial, plan } = halfDone();
  plan({ name: "grid", configs: [hot([0.1, 0.2])] });
  expect(
    trial.select("SELECT sweep, param, value, given FROM config_params WHERE swept ORDER BY value"),
  ).toEqual([
    { sweep: "grid", param: "ward.startTemperature", value: 0.1, given: 1 },
    { sweep: "grid", param: "ward.startTemperature", value: 0.2, given: 1 },
  ]);
});

test("a preview counts what is left, and writes nothing", () => {
  const fresh = project({ moves: undefined, timeLimit: 600, threads: 4, seeds: 3 });
  expect(previewSweep(readSweep(fresh.spec), fresh.db)).toEqual([
    { config: "default", runs: 3, toDo: 3, coreHours: 2 },
  ]);
  expect(existsSync(fresh.db)).toBe(false);

  const { trial, runs } = halfDone();
  trial.edit({ seeds: 5 });
  expect(previewSweep(readSweep(trial.spec), trial.db)).toEqual([
    { config: "hot", runs: 5, toDo: 4, coreHours: null },
  ]);
  expect(runs()).toHaveLength(2);
});
