// Each folder of fixtures/released holds what one release wrote and offered. All of it must go on working.

import { appendFileSync, cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { ihtc } from "../apps/cli/src/testing/run-cli.ts";
import * as library from "../dist/index.js";
import { scratchFolder } from "../packages/disk/src/testing/files.ts";
import { changeStore, loadSolutionFile, readStore } from "../packages/store/dist/index.js";

const RELEASES = fileURLToPath(new URL("fixtures/released", import.meta.url));

describe.each(readdirSync(RELEASES))("release %s", (release) => {
  const readJson = (name) => JSON.parse(readFileSync(join(RELEASES, release, name), "utf8"));
  const offered = readJson("interface.json");
  const views = readJson("views.json");

  function copy() {
    const cwd = scratchFolder();
    cpSync(join(RELEASES, release), cwd, { recursive: true });
    const run = (...args) => ihtc(args, { cwd });
    return { run, at: (name) => join(cwd, name), db: join(cwd, "results.db") };
  }

  function expectReleasedRows(db) {
    for (const [view, rows] of Object.entries(views)) {
      const stored = db.prepare(`SELECT ${Object.keys(rows[0] ?? { "*": 0 }).join()} FROM ${view}`).all();
      const asLines = (list) => list.map((row) => JSON.stringify(row)).sort();
      expect(asLines(stored), view).toEqual(asLines(rows));
    }
  }

  test("reading its database gives the same rows, and changes no byte", () => {
    const { db } = copy();
    const before = readFileSync(db);
    readStore(db, expectReleasedRows);
    expect(readFileSync(db).equals(before)).toBe(true);
  });

  test("its database keeps its rows and solutions through the migrations", () => {
    const { db, at } = copy();
    changeStore(db, () => {});
    readStore(db, (store) => {
      expectReleasedRows(store);
      expect(store.pragma("foreign_key_check")).toEqual([]);
      for (const run of views.runs.filter(({ verified }) => verified)) {
        const instance = library.readInstance(at(`${run.instance}.json`));
        const solution = library.parseSolution(loadSolutionFile(store, run.run_id), "stored", instance);
        expect(library.validate(instance, solution).cost).toBe(run.cost);
      }
    });
  });

  test("its sweep resumes with nothing to repeat, and takes a new config", async () => {
    const { run, at, db } = copy();
    const sweep = () => run("sweep", "study.yaml", "--db", db, "--allow-commands", "--workers", "1");
    const runs = () =>
      readStore(db, (store) =>
        store.prepare("SELECT run_id, status, cost, attempts FROM runs ORDER BY 1").all(),
      );
    const before = runs();
    expect(await sweep()).toMatchObject({ status: 1, stderr: expect.stringContaining("0 to do") });
    expect(runs()).toEqual(before);

    const command = ["cp", "solution.json", "{output}"];
    appendFileSync(at("study.yaml"), `  - ${JSON.stringify({ name: "copied", command })}\n`);
    await sweep();
    expect(runs().slice(0, before.length)).toEqual(before);
    expect(
      runs()
        .slice(before.length)
        .map(({ status }) => status),
    ).toContain("done");
  });

  test("its replay record is read and run", async () => {
    const { run, at } = copy();
    const { status, stderr } = await run(
      "solve",
      "ward1.json",
      "--replay",
      "replay.json",
      "-o",
      "again.json",
    );
    expect(status).toBe(0);
    // Only the same search gives the same bytes. Another must say that it did not.
    const same = readFileSync(at("again.json")).equals(readFileSync(at("solution.json")));
    expect(/did not reproduce/.test(stderr)).toBe(!same);
  });

  test.each(Object.entries(offered.flags))("%s keeps its flags", async (command, flags) => {
    const { stdout } = await ihtc([...command.split(" "), "--help"]);
    expect(stdout.match(/(?<=^ +(-\w, )?)--[\w-]+/gm)).toEqual(expect.arrayContaining(flags));
  });

  test("its parameters are accepted", async () => {
    const { run } = copy();
    const params = Object.entries(offered.params).flatMap(([name, value]) => ["--param", `${name}=${value}`]);
    expect(await run("solve", "ward1.json", "--moves", "20000", "--threads", "1", ...params)).toMatchObject({
      status: 0,
    });
  });

  test("its exports exist", () => {
    expect(Object.keys(library)).toEqual(expect.arrayContaining(offered.exports));
  });
});
