import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { readSheets } from "@ihtc/files/spreadsheets";
import { formatInstance, generateInstance, parseSolution, readInstance } from "@ihtc/model";
import { openForWriting } from "@ihtc/store";
import { validate } from "@ihtc/validator";
import { strFromU8, unzipSync } from "fflate";
import { beforeAll, expect, it } from "vitest";
import { useFinishedSweep } from "../testing/finished-sweep.ts";

const { run, json, path } = useFinishedSweep({ seeds: 2, moves: 200_000, configs: [{ name: "default" }] });
const text = (...parts) => readFileSync(path(...parts), "utf8");
const submit = (output, ...args) =>
  run("submit", "--instances", "wards", "--team", "team.yaml", "-o", output, ...args);
let best = [];

beforeAll(async () => {
  const members = [{ name: "First Member", affiliation: "Example University" }];
  writeFileSync(path("team.yaml"), JSON.stringify({ name: "Example", contact: "team@example.org", members }));
  writeFileSync(path("wards/=1+1.json"), formatInstance(generateInstance({ patients: 5, days: 3 })));
  best = await json("query", "best");
});

/** A copy of the database, changed by the given SQL. */
function altered(name, sql) {
  cpSync(path("results/ihtc.db"), path(name));
  openForWriting(path(name)).exec(sql).close();
  return ["--db", name];
}

it("packs the best solutions, which validate to the table's scores", async () => {
  const { status, stdout, stderr } = await submit("sent");
  expect(status).toBe(0);
  expect(stdout).toContain("[IHTC-2024-Submission] Example\n");
  expect(stderr).toContain("no feasible solution for =1+1");
  expect(readdirSync(path("sent")).sort()).toEqual([
    "description.txt",
    "scores.csv",
    "scores.xlsx",
    "solutions.zip",
  ]);
  expect(text("sent/scores.csv")).toBe(`instance,score\n'=1+1,-\nw1,${best[0].cost}\nw2,${best[1].cost}\n`);
  expect(text("sent/description.txt")).toMatch(
    /team@example.org.*First Member, Example University.*annealing.*w1: config default, seed \d/s,
  );

  const zip = unzipSync(readFileSync(path("sent/solutions.zip")));
  expect(Object.keys(zip)).toEqual(["solutions/", "solutions/sol_w1.json", "solutions/sol_w2.json"]);
  for (const { instance: name, cost } of best) {
    const instance = readInstance(path(`wards/${name}.json`));
    const solution = parseSolution(zip[`solutions/sol_${name}.json`], name, instance, {
      onWarning: expect.fail,
    });
    expect(validate(instance, solution)).toMatchObject({ feasible: true, cost });
  }

  expect(readSheets(path("sent/scores.xlsx"))[0].rows.map(({ cells }) => cells.join())).toEqual(
    text("sent/scores.csv").replace("'", "").trim().split("\n"),
  );
  const sheet = strFromU8(unzipSync(readFileSync(path("sent/scores.xlsx")))["xl/worksheets/sheet1.xml"]);
  expect(sheet).not.toMatch(/<f[ >]/);
});

it("takes the files of a glob that the shell has expanded", async () => {
  await run(
    "submit",
    "--instances",
    "wards/w1.json",
    "wards/w2.json",
    "--team",
    "team.yaml",
    "-o",
    "globbed",
  );
  expect(text("globbed/scores.csv")).toBe(`instance,score\nw1,${best[0].cost}\nw2,${best[1].cost}\n`);
});

it.each([
  ["threads", "UPDATE config SET threads = 5"],
  ["limit", "UPDATE config SET time_limit = 601"],
  ["seconds", "UPDATE result SET seconds = 601"],
])("leaves out runs beyond the rules by their %s, unless asked", async (name, sql) => {
  const db = altered(`${name}.db`, sql);
  expect(await submit(name, ...db)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("4 runs of trial left out"),
  });
  await submit(name, ...db, "--allow-over-budget");
  expect(text(name, "scores.csv")).toContain(`w1,${best[0].cost}`);
  expect(text(name, "description.txt")).toContain("beyond the competition's limits");
});

it("believes neither an imported nor a stored cost", async () => {
  const db = altered("forged.db", "UPDATE result SET cost = 1");
  writeFileSync(path("claims.csv"), "w1,0\n");
  await run("import", "claims.csv", "--sweep", "claims", ...db);
  expect((await submit("checked", ...db)).stderr).toContain("imported costs have no solutions");
  expect(text("checked/scores.csv")).toContain(`w1,${best[0].cost}\n`);
});

it("takes a folder, and turns down what is infeasible, unreadable or listed twice", async () => {
  await run("export", "-o", "folder");
  const twice = JSON.parse(text("folder/solutions/sol_w2.json"));
  const { rooms } = twice.nurses
    .flatMap(({ assignments }) => assignments)
    .find((duty) => duty.rooms.length > 0);
  rooms.push(rooms[0]);
  writeFileSync(path("folder/solutions/sol_w2.json"), JSON.stringify(twice));
  writeFileSync(path("folder/solutions/w1-empty.json"), '{"patients": [], "nurses": []}');
  writeFileSync(path("folder/solutions/w1-cut.json"), '{"patients": [');
  writeFileSync(path("folder/solutions/sol_w10.json"), "{}");

  const { stderr } = await submit("picked", "--solutions", "folder/solutions");
  expect(text("picked/scores.csv")).toContain(`w1,${best[0].cost}\nw2,-\n`);
  for (const notice of [
    "w1-empty.json: infeasible",
    "w1-cut.json",
    "is listed 2 times",
    "sol_w10.json",
    'add "method"',
  ]) {
    expect(stderr).toContain(notice);
  }
});
