import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { useFinishedSweep } from "../testing/finished-sweep.ts";

const { run, json, path } = useFinishedSweep({ seeds: 2, moves: 100_000, configs: [{ name: "default" }] });

it("shows in a dry run how it takes each column, and neither makes nor changes a database", async () => {
  writeFileSync(path("t.csv"), "Instance,Tabu,Time\ni01,3900,600\n");
  const dryRun = (...args) => run("import", "t.csv", "--dry-run", ...args);
  expect((await dryRun("--sweep", "t", "--db", "new/t.db")).stdout).toMatch(
    /^Would import 1 unverified result.*Tabu +cost of Tabu\nTime +left out/s,
  );
  expect(existsSync(path("new"))).toBe(false);
  const before = readFileSync(path("results/ihtc.db"));
  expect(await dryRun("--sweep", "trial")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("holds verified runs"),
  });
  expect(readFileSync(path("results/ihtc.db")).equals(before)).toBe(true);
});

it("reads its own tables back", async () => {
  const runs = "SELECT instance, config, seed, feasible, cost FROM runs ORDER BY 1, 3";
  writeFileSync(path("runs.csv"), (await run("query", "SELECT * FROM runs", "--format", "csv")).stdout);
  expect(await run("import", "runs.csv", "--sweep", "copy", "--db", "copy.db")).toMatchObject({ status: 0 });
  expect(await json("query", runs, "--db", "copy.db")).toEqual(await json("query", runs));
});

it("uses imported records and bounds in gaps and the paper's table, after a merge too", async () => {
  writeFileSync(path("costs.csv"), "instance,cost\ni01,3900\ni02,1200\ni03,10500\n");
  writeFileSync(path("known.csv"), "Instance;LB;UB;Source\ni01;3705;3750;Paper\ni02;1250;1300;\ni03;-;-;\n");
  const inDb = (db, ...args) => run(...args, "--db", db);
  await inDb("a.db", "import", "known.csv", "--as", "bounds");
  expect((await inDb("a.db", "import", "known.csv", "--as", "records")).stderr).toContain(
    "1262, which stays",
  );
  await inDb("b.db", "import", "costs.csv", "--sweep", "mine");
  await inDb("b.db", "db", "merge", "a.db");

  const sql =
    "SELECT record, gap, runs.bound, record_source, bound_source FROM runs JOIN instances USING (instance, record)";
  expect((await json("query", `${sql} ORDER BY instance`, "--db", "b.db")).map(Object.values)).toEqual([
    [3750, 4, 3705, "Paper", "Paper"],
    [1262, expect.closeTo(-4.91), 1250, null, "known.csv"],
    [10490, expect.closeTo(0.095), null, null, null],
  ]);
  expect((await json("query", "paper", "--db", "b.db"))[0]).toMatchObject({ bound: 3705, optimality_gap: 5 });
  const { stdout, stderr } = await inDb("b.db", "query", "paper");
  expect(stdout).toMatch(/i02 +1262 +1250 +-4.17 +\[1200\*!\].*newer one from\s+Paper/s);
  expect(stderr).toContain("below an imported lower bound, so the cost or the bound is wrong: mine on i02");
});

it.each([
  ["instance,LB\ni01,3700\n", "records", "not clear which column"],
  ["instance,A,B\ni01,3700,3600\n", "bounds", 'numbers in "A" and "B"'],
  ["instance,record\ni01,3800\ni01,3810\n", "records", "both 3800 and 3810"],
  [
    "instance,record\ni01,3800\ni02,soon\n",
    "records",
    'line 3, column record: expected a cost, but found "soon"',
  ],
])("refuses %j as %s", async (table, kind, message) => {
  writeFileSync(path("known.csv"), table);
  const { status, stderr } = await run("import", "known.csv", "--as", kind, "--db", "none.db");
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(existsSync(path("none.db"))).toBe(false);
});
