import { cpSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { officialData, officialPath } from "../../../../test/official-data.ts";
import { scratchFolder } from "../../../disk/src/testing/files.ts";
import { planner } from "../testing/planned.ts";
import { ward } from "../testing/ward.ts";
import { previewSweep } from "./preview.ts";
import { readSweep } from "./read-sweep.ts";

const SPEC = "instances: [../ward.json]\nmoves: 10\n";
const minified = (text) => JSON.stringify(JSON.parse(text));

function finishedInA(text = SPEC) {
  const trial = planner();
  trial.finish({}, trial.write("a/sweep.yaml", text));
  const move = (to) => renameSync(join(trial.folder, "a"), join(trial.folder, to));
  return { ...trial, move };
}

test("two files with no name do not merge, unless one is given the other's name", () => {
  const { plan, write } = finishedInA();
  const second = write("b/sweep.yaml", `${SPEC}seeds: 2`);
  expect(() => plan({}, second)).toThrow(/b.sweep.yaml has no name.*a.sweep.yaml.*"name: sweep"/);
  expect(() => plan({}, write("a/sweep.yml", SPEC))).toThrow("has no name");
  expect(plan({}, write("b/sweep.yaml", `${SPEC}name: b`)).done).toBe(0);
  expect(plan({}, write("b/sweep.yaml", `${SPEC}name: sweep`)).done).toBe(1);
});

test("a folder that was moved, or is reached through a link, resumes", () => {
  const { plan, write, move, folder } = finishedInA();
  move("moved");
  expect(plan({}, write("moved/sweep.yaml", `${SPEC}seeds: 2`)).done).toBe(1);
  symlinkSync("moved", join(folder, "link"));
  expect(plan({}, join(folder, "link/sweep.yaml")).done).toBe(1);
});

test("another file is not taken for one that has moved", () => {
  const { plan, write, move } = finishedInA(`${SPEC}configs: [{name: x}, {name: y}]`);
  move("moved");
  expect(() => plan({}, write("b/sweep.yaml", `${SPEC}configs: [{name: x}, {name: z}]`))).toThrow("no name");
});

test("a folder that was copied with its database resumes", () => {
  const { folder } = finishedInA();
  const copy = scratchFolder();
  cpSync(folder, copy, { recursive: true });
  const preview = previewSweep(readSweep(join(copy, "a/sweep.yaml")), join(copy, "results/ihtc.db"));
  expect(preview).toMatchObject([{ toDo: 0 }]);
});

test("an instance that was saved again resumes with its stored file", () => {
  const { finish, write, edit, plan, select } = planner();
  finish();
  const [stored] = select("SELECT sha256 FROM instances");
  write("ward.json", minified(ward.instanceFile));
  edit({ seeds: 2 });
  const { done, sweep } = plan();
  expect([done, sweep.instances]).toMatchObject([1, [stored]]);
  expect(Buffer.from(sweep.instances[0].bytes).toString()).toBe(ward.instanceFile);
});

test("one instance counts once under one name, and gets a warning under two", () => {
  const { write, plan, warnings } = planner({ instances: ["ward.json", "again/*.json"] });
  write("again/ward.json", minified(ward.instanceFile));
  expect([plan().sweep.instances.length, warnings]).toEqual([1, []]);
  write("again/twin.json", minified(ward.instanceFile));
  plan();
  expect(warnings).toEqual([expect.stringMatching(/ward.json and .*twin.json hold the same instance/)]);
});

describe.skipIf(!officialData)("official data", () => {
  test("an official instance has its record however it is saved, and an edited one has none", () => {
    const { write, plan, select, warnings } = planner({ instances: ["i01.json", "mine.json"] });
    const official = readFileSync(officialPath("ihtc2024/instances/i01.json"), "utf8");
    write("mine.json", minified(official));
    write("i01.json", official.replace(/"patient_delay": \d+/, '"patient_delay": 0'));
    plan();
    expect(select("SELECT instance, record FROM runs ORDER BY instance")).toEqual([
      { instance: "i01", record: null },
      { instance: "mine", record: 3842 },
    ]);
    expect(warnings).toEqual([expect.stringContaining("i01.json has the name of the official i01")]);
  });
});
