import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ihtc } from "../../apps/cli/src/testing/run-cli.ts";
import { expectOneResultPerRun } from "../../packages/harness/src/testing/coordinate.ts";
import { scripted } from "../../packages/harness/src/testing/ward.ts";
import { loadTrace, readStore } from "../../packages/store/dist/index.js";
import { canSeeProcesses, gated, lab } from "./lab.ts";

describe.skipIf(!canSeeProcesses)("ihtc sweep", () => {
  test("stores all there is to know of each run, and does only what is missing the next time", async () => {
    const hot = { name: "hot", params: { "ward.startTemperature": 0.2 } };
    const trial = lab({ moves: 200_000, configs: [{ name: "default" }, hot] });
    const first = await trial.run("sweep", "trial.yaml");
    expect(first).toMatchObject({ status: 0, stdout: expect.stringMatching(/default[\s\S]*hot/) });
    expect(first.stderr).not.toMatch(/warning|\p{Cc}\[/u);

    const before = trial.select("SELECT * FROM runs ORDER BY run_id");
    const run = before[1];
    const unknown = Object.keys(run).filter((column) => run[column] === null);
    expect(unknown).toEqual([
      "record",
      "gap",
      "time_limit",
      "error",
      "instance_ignored_hash",
      "git_commit",
      "bound",
    ]);
    const components = Object.keys(run).filter((column) => column.startsWith("cost_"));
    expect(components.reduce((sum, column) => sum + run[column], 0)).toBe(run.cost);
    expect(readStore(trial.db, (db) => loadTrace(db, run.run_id)).at(-1).cost).toBe(run.cost);
    expect(trial.select("SELECT sum(tried) AS tried FROM move_counts")[0].tried).toBeGreaterThan(0);
    const temperature =
      "SELECT value FROM run_params WHERE config = 'hot' AND param = 'ward.startTemperature'";
    expect(trial.select(temperature)).toEqual([{ value: 0.2 }]);

    trial.edit({ seeds: 2 });
    expect((await trial.run("sweep", "trial.yaml")).stderr).toContain("4 runs, 2 done already, 2 to do");
    expect(trial.select("SELECT * FROM runs WHERE seed = 1 ORDER BY run_id")).toEqual(before);
    expectOneResultPerRun(trial, 4);
    await trial.expectNothingLeft();
  });

  test("a stored timed run is exported, and replays to the same bytes", async () => {
    const trial = lab({ moves: undefined, timeLimit: 1, deadline: 60, threads: 2 });
    expect((await trial.run("sweep", "trial.yaml", "--slots=2")).status).toBe(0);
    await trial.run("export", "-o", "run");
    await trial.run("solve", "run/instances/ward.json", "--replay=run/replays/ward.json", "-o", "again.json");
    const read = (name) => readFileSync(join(trial.folder, name), "utf8");
    expect(read("again.json")).toBe(read("run/solutions/sol_ward.json"));
  });

  test("a relative TMPDIR holds for the workers too, although they run in the sweep file's folder", async () => {
    const trial = lab({ configs: [scripted("quick", 'cp good.txt "$1"')] });
    const cwd = join(trial.folder, "elsewhere");
    mkdirSync(join(cwd, "scratch"), { recursive: true });
    const args = ["sweep", trial.spec, `--db=${trial.db}`, "--workers=1", "--allow-commands"];
    expect((await ihtc(args, { cwd, env: { ...process.env, TMPDIR: "scratch" } })).status).toBe(0);
    expectOneResultPerRun(trial, 1);
  });

  test("--dry-run counts runs and core-hours", async () => {
    const trial = lab({ moves: undefined, timeLimit: 600, threads: 4, seeds: 30 });
    const { stdout } = await trial.run("sweep", "trial.yaml", "--dry-run");
    expect(stdout).toMatch(/30 runs .*30 to do; 20 core-hours/);
    expect(existsSync(trial.db)).toBe(false);
  });

  test.each([
    ["a command that is not allowed", { configs: [gated] }, [], /pass --allow-commands/],
    [
      "a run that no worker could fit",
      { threads: availableParallelism() + 1 },
      [],
      /No worker can fit.*--slots/,
    ],
    ["a port without keys", {}, ["--listen=tcp://127.0.0.1:5555"], /needs keys/],
    ["keys without a port", {}, ["--keys=keys"], /--keys needs --listen/],
    ["a misspelt key", { seed: 3 }, [], /did you mean "seeds"/],
  ])("refuses %s before it writes anything", async (_, keys, args, message) => {
    const trial = lab(keys);
    const result = await trial.run("sweep", "trial.yaml", ...args);
    expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
    expect(existsSync(trial.db)).toBe(false);
  });
});
