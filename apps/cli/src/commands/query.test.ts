import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { crashing, useFinishedSweep } from "../testing/finished-sweep.ts";
import { startIhtc } from "../testing/run-cli.ts";

const { run, json, path } = useFinishedSweep(
  { seeds: 2, configs: [{ name: "=1+1", moves: 200_000 }, crashing("broken", "no licence")] },
  1,
);
const average = (values) => values.reduce((a, b) => a + b) / values.length;

describe("query", () => {
  it("sums up each config", async () => {
    const runs = await json("query", "SELECT cost FROM runs WHERE feasible ORDER BY instance");
    const [a, b, c, d] = runs.map(({ cost }) => cost);
    expect(await json("query")).toMatchObject([
      {
        config: "=1+1",
        runs: 4,
        feasible_pct: 100,
        mean_cost: average([a, b, c, d]),
        best_cost: average([Math.min(a, b), Math.min(c, d)]),
        deviation: expect.closeTo(average([Math.abs(a - b), Math.abs(c - d)]) / Math.SQRT2),
        verified: true,
      },
      { config: "broken", failed: 4, feasible_pct: 0, mean_cost: null },
    ]);
  });

  it("lists the best runs, the cost components and the failures", async () => {
    expect(await json("query", "best")).toMatchObject(
      await json("query", "SELECT instance, min(cost) AS cost FROM runs GROUP BY 1"),
    );
    const [{ sweep: _sweep, config: _config, total, ...components }] = await json("query", "costs");
    expect(average(Object.values(components)) * 8).toBeCloseTo(total);
    const failures = await json("query", "failures");
    expect(failures).toHaveLength(4);
    expect(failures[0]).toMatchObject({ outcome: "crashed", error: expect.stringContaining("no licence") });
  });

  it("keeps a formula as text in CSV", async () => {
    expect((await run("query", "--format", "csv")).stdout).toContain("\ntrial,'=1+1,4,");
  });

  it("has every view and column in the manual", async () => {
    const manual = readFileSync(new URL("../../../../docs/database.md", import.meta.url), "utf8");
    const names = (await json("query", "views")).flatMap(({ view, columns }) => [
      view,
      ...columns.split(", "),
    ]);
    expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
  });

  it.each([
    "DELETE FROM result RETURNING cost",
    "DROP VIEW runs",
    "VACUUM INTO 'copy.db'",
    "ATTACH 'copy.db' AS copy",
  ])("refuses %s", async (sql) => {
    expect(await run("query", sql)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("reading only"),
    });
    expect(existsSync(path("copy.db"))).toBe(false);
  });

  it.each([
    [["SELECT cots FROM runs"], 'no such column: cots. Did you mean "cost"?'],
    [["SELECT 1; SELECT 2"], "more than one statement"],
    [["sumary"], 'Did you mean "summary"?'],
    [["--sweep", "trail"], 'Did you mean "trial"?'],
    [["SELECT 1", "--sweep", "trial"], "WHERE sweep"],
  ])("explains %j", async (args, message) => {
    expect(await run("query", ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

describe("a long answer", () => {
  const counting = (limit) =>
    `WITH RECURSIVE c(n) AS (VALUES (1) UNION ALL SELECT n + 1 FROM c ${limit}) SELECT n, printf('%1000d', n) AS text FROM c`;

  it.each(["csv", "json"])("is streamed as %s, and ends when its reader leaves", async (format) => {
    const { child, result } = startIhtc(["query", counting(""), "--format", format], { cwd: path() });
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect(await result).toMatchObject({ status: 0, stderr: "" });
  });

  it("needs less memory than its rows would", async () => {
    const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=40" };
    const { result } = startIhtc(["query", counting("LIMIT 60000"), "--format", "json"], {
      cwd: path(),
      env,
    });
    expect(JSON.parse((await result).stdout)).toHaveLength(60_000);
  });
});

describe("imported results", () => {
  const options = ["--db", "imported.db"];

  it("are ranked and compared in the promised JSON", async () => {
    writeFileSync(path("teams.csv"), ",A,B,C\ni01.json,3842,4000,-\ni02.json,1262,1262,1300\n");
    const { stdout } = await run("import", "teams.csv", "--sweep", "teams", ...options);
    expect(stdout).toContain("6 unverified results");
    expect(await json("rank", ...options)).toEqual([
      { config: "A", meanRank: 1.25 },
      { config: "B", meanRank: 1.75 },
      { config: "C", meanRank: 3 },
    ]);
    expect(await json("compare", "--baseline", "A", ...options)).toMatchObject({
      friedman: { statistic: expect.closeTo(26 / 7), p: expect.closeTo(Math.exp(-13 / 7)) },
      pairs: [
        { a: "B", b: "A", p: 1, pHolm: 1 },
        { a: "C", b: "A", p: 0.5, pHolm: 1 },
      ],
    });
    expect((await run("compare", ...options)).stdout).toMatch(/\nThe data cannot tell .*\.\n$/);
    expect((await json("query", "gaps", ...options))[1]).toMatchObject({
      instance: "i02",
      A: 0,
      C: expect.closeTo(3.01),
    });
    expect(await json("rank", "--config", "[AC]", "--instance", "*2", ...options)).toEqual([
      { config: "A", meanRank: 1 },
      { config: "C", meanRank: 2 },
    ]);
    expect((await run("query", ...options)).stderr).toContain("Note: The means over instances");
    expect((await run("export", "-o", "none", ...options)).stderr).toContain("an imported cost");
  });
});
