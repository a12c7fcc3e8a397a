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
