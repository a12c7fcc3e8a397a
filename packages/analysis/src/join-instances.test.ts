import { expect, it } from "vitest";
import { loadExperiment } from "./load-experiment.ts";
import { rank } from "./rank.ts";
import { emptyStore } from "./testing/stores.ts";
import { addImported, addVerified, official } from "./testing/sweeps.ts";

const teams = () => addImported(emptyStore(), "teams", { team: { i01: 3900, i02: 1300, ward: 50 } });

it("ranks an official instance against its imported costs, under any name", () => {
  const db = addVerified(teams(), "own", { mine: { first: 3850 } }, { first: official("i01") });
  const { rows, notes } = rank(loadExperiment(db), { by: "instance" });
  expect(rows).toEqual([["i01", 1, 2]]);
  expect(notes.join()).toContain("count as one instance: first = i01");
});

it("never ranks an edited instance against the costs of the official one", () => {
  const db = addVerified(teams(), "own", { mine: { i01: 10, i02: 1400 } }, { i01: "edited" });
  const experiment = loadExperiment(db);
  expect(experiment.instances.slice(0, 2)).toMatchObject([
    { label: "i01", record: 3842 },
    { label: "i01@edited", record: null },
  ]);
  const { rows, notes } = rank(experiment, { by: "instance" });
  expect(rows).toEqual([["i02", 1, 2]]);
  expect(notes.join()).toMatch(/Not the official instance of that name.*: i01@edited/);
  expect(() => rank(loadExperiment(db, { instances: ["i01*"] }))).toThrow("Not the official instance");
});

it("tells an official instance from the one whose name it bears", () => {
  const db = addVerified(teams(), "own", { mine: { i01: 1270 } }, { i01: official("i02") });
  expect(rank(loadExperiment(db), { by: "instance" }).rows).toEqual([["i02", 1, 2]]);
});

it("joins any other imported name to the file of that name", () => {
  const db = addVerified(teams(), "own", { mine: { ward: 60 } });
  expect(rank(loadExperiment(db), { by: "instance" }).rows).toEqual([["ward", 1, 2]]);
});

it("joins files of one content across sweeps, and names copies within a sweep", () => {
  const db = addVerified(emptyStore(), "old", { a: { w1: 1 } }, { w1: "same" });
  addVerified(db, "new", { b: { saved: 2 } }, { saved: "same" });
  expect(loadExperiment(db).instances).toMatchObject([{ label: "w1", record: null }]);
  addVerified(db, "twice", { c: { x: 1, y: 1 } }, { x: "copy", y: "copy" });
  expect(loadExperiment(db, { sweeps: ["twice"] }).notes.join()).toMatch(/Copies of one instance.*x = y/);
});

it("keeps files apart that differ in keys that only a command reads", () => {
  const db = emptyStore();
  for (const sweep of ["open", "closed", "ours"]) addVerified(db, sweep, { [sweep]: { i01: 3900 } });
  db.exec(
    `UPDATE instance SET ignored_hash = 'h', ignored_keys = '["rooms[].closed_days"]' WHERE sweep_id = 2`,
  );
  expect(loadExperiment(db).instances).toHaveLength(1);
  db.exec(`UPDATE config SET command = '["mine"]' WHERE sweep_id < 3`);
  const { instances, runs, notes } = loadExperiment(db);
  expect(runs.map(({ instance }) => instances[instance].label)).toEqual([
    "i01",
    expect.stringMatching(/^i01@/),
    "i01",
  ]);
  expect(notes.join()).toMatch(
    /may have read rooms\[\].closed_days.*record is that of the official file: i01@/,
  );
});
