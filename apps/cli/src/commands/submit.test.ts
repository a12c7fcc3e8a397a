import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { readSheets } from "@ihtc/disk/spreadsheets";
import { formatInstance, generateInstance, parseSolution } from "@ihtc/model";
import { readInstance } from "@ihtc/model/files";
import { openForWriting } from "@ihtc/store";
import { validate } from "@ihtc/validator";
import { strFromU8, unzipSync } from "fflate";
import { beforeAll, expect, it } from "vitest";
import { officialData, officialPath } from "../../../../test/official-data.ts";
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
  expect(existsSync(path(name))).toBe(false);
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

it("leaves the last submission as it is when the next one fails", async () => {
  await submit("kept");
  const before = text("kept/description.txt");
  expect((await submit("kept", ...altered("none.db", "UPDATE result SET feasible = 0"))).status).toBe(1);
  rmSync(path("kept/solutions.zip"));
  mkdirSync(path("kept/solutions.zip"));
  expect((await submit("kept", ...altered("other.db", "UPDATE config SET name = 'other'"))).status).toBe(2);
  expect(text("kept/description.txt")).toBe(before);
  expect(readdirSync(path("kept"))).toHaveLength(4);
});

it("names runs that overran their own limit, and can leave them out", async () => {
  const db = altered(
    "late.db",
    "UPDATE config SET time_limit = 1, move_limit = NULL; UPDATE result SET seconds = 5",
  );
  expect((await submit("late", ...db)).stderr).toContain("w1 and w2 were over budget");
  expect(text("late/description.txt")).toContain("took 5.0 s (over its own budget)");
  expect((await submit("late", ...db, "--exclude-over-budget")).status).toBe(1);
});

it("says which program made each solution, and lets --config choose", async () => {
  // A solver that knows a solution of w1 and of nothing else. Its runs come first, and so win ties.
  await run("export", "-o", "known");
  const command = ["cp", "known/solutions/sol_w1.json", "{output}"];
  const configs = [{ name: "mine", command }];
  writeFileSync(
    path("own.yaml"),
    JSON.stringify({ name: "own", instances: ["wards/w1.json"], seeds: 1, moves: 777, configs }),
  );
  const db = altered("own.db", "UPDATE result SET cost = cost + 1");
  await run("sweep", "own.yaml", "--workers", "1", "--allow-commands", ...db);
  writeFileSync(
    path("own-team.yaml"),
    JSON.stringify({ ...JSON.parse(text("team.yaml")), method: "Tabu search" }),
  );
  const send = (instances, ...more) =>
    run("submit", "--instances", instances, "--team", "own-team.yaml", "-o", "own", ...db, ...more);

  expect((await send("wards")).stderr).toMatch(
    /more than one program: `cp .*mine \(w1\); the ihtc solver .*\(w2\)/,
  );
  expect(text("own/description.txt")).toContain("Made by the ihtc solver: w2.");
  expect((await send("wards/w2.json")).stderr).toContain("every solution is by the ihtc solver");

  expect((await send("wards", "--config", "mine")).stderr).not.toContain("--config");
  expect(text("own/scores.csv")).toContain(`w1,${best[0].cost}\nw2,-\n`);
  expect(text("own/description.txt")).toContain(
    "w1: config mine, command `cp known/solutions/sol_w1.json {output}`, took",
  );
  expect(text("own/description.txt")).not.toMatch(/\b777\b|ihtc solver/);
  expect(await send("wards", "--config", "mien")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"mine"'),
  });
});

it("keeps the runs of an instance that was saved again", async () => {
  mkdirSync(path("minified"));
  writeFileSync(path("minified/w1.json"), JSON.stringify(JSON.parse(text("wards/w1.json"))));
  await run("submit", "--instances", "minified", "--team", "team.yaml", "-o", "resaved");
  expect(text("resaved/scores.csv")).toBe(`instance,score\nw1,${best[0].cost}\n`);
});

it.skipIf(!officialData)(
  "knows official instances by their content, and their solutions by number",
  async () => {
    const copy = (from, to) => cpSync(officialPath(`ihtc2024/${from}.json`), path(`${to}.json`));
    for (const number of ["01", "02", "04"]) copy(`solutions/sol_i${number}`, `numbered/sol_${number}`);
    copy("instances/i01", "official/i01");
    copy("instances/i04", "official/fourth");
    const edited = JSON.parse(readFileSync(officialPath("ihtc2024/instances/i02.json"), "utf8"));
    edited.weights.patient_delay = 0;
    writeFileSync(path("official/i02.json"), JSON.stringify(edited));

    const { stderr } = await run(
      "submit",
      "--instances",
      "official",
      "--solutions",
      "numbered",
      "--team",
      "team.yaml",
      "-o",
      "jury",
    );
    expect(stderr).toContain("has the name of the official i02, but not its content");
    expect(text("jury/scores.csv")).toBe("instance,score\ni01,3842\ni02,-\ni04,1884\n");
    expect(Object.keys(unzipSync(readFileSync(path("jury/solutions.zip"))))).toEqual([
      "solutions/",
      "solutions/sol_i01.json",
      "solutions/sol_i04.json",
    ]);
  },
);
