import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { tune } from "../../apps/library/src/experiments/run.ts";
import { reportData } from "../../packages/analysis/src/index.ts";
import { eventually } from "../../packages/harness/src/testing/coordinate.ts";
import { renderReport } from "../../packages/report/src/index.ts";
import { readStatus, readStore } from "../../packages/store/src/index.ts";
import { canSeeProcesses, lab } from "./lab.ts";

/** Logs each call. It is feasible above 0.3 unless it crashes, and waits while there is a file called "hold". */
const SCRIPT = `echo "$2" >> calls.txt; while [ -e hold ]; do sleep 0.05; done; [ "$4" = crash ] && exit 3
  case "$3" in 0|0.[012]*) cp infeasible.txt "$1";; *) cp good.txt "$1";; esac`;

function tuning(keys = {}) {
  const trial = lab({
    name: "trial",
    command: ["sh", "-c", SCRIPT, "sh", "{output}", "{seed}", "{x}", "{mode}"],
    space: { x: { min: 0, max: 1, default: 0.1 }, mode: { values: ["run", "crash"], default: "run" } },
    budget: { runs: 16 },
    ...keys,
  });
  const args = ["tune", "trial.yaml", "--workers=1", "--allow-commands", "--json", "-o", "best.yaml"];
  const options = { db: trial.db, workers: 1, allowCommands: true, onWarning: () => {} };
  return {
    ...trial,
    startTuning: () => trial.start(...args),
    tune: () => tune(trial.spec, options),
    calls: () => readFileSync(join(trial.folder, "calls.txt"), "utf8").trim().split("\n"),
  };
}

describe.skipIf(!canSeeProcesses)("a tuning", () => {
  test("outlives a kill and Ctrl-C, keeps its budget, and goes on with a larger one", async () => {
    const trial = tuning();
    const killed = trial.startTuning();
    await eventually(() => expect(trial.calls().length).toBeGreaterThanOrEqual(3));
    killed.child.kill("SIGKILL");
    await killed.result;
    await trial.expectNothingLeft();
    expect(readStore(trial.db, readStatus)).toMatchObject([{ state: "stopped", runs: 16 }]);

    const stopped = trial.startTuning();
    await eventually(() => expect(trial.select("SELECT 1 FROM runs WHERE feasible")).not.toEqual([]));
    writeFileSync(join(trial.folder, "hold"), "");
    await eventually(() =>
      expect(trial.select("SELECT 1 FROM runs WHERE status = 'running'")).toHaveLength(1),
    );
    await eventually(() => expect(trial.select("SELECT 1 FROM workers").length).toBe(2));
    stopped.child.kill("SIGINT");
    expect(JSON.parse((await stopped.result).stdout)).toMatchObject({
      finished: false,
      best: { params: { mode: "run" } },
    });
    rmSync(join(trial.folder, "hold"));

    const outcome = await trial.tune();
    expect(outcome).toMatchObject({ finished: true, best: { config: "tuned", params: { mode: "run" } } });
    expect(outcome.best.params.x).toBeGreaterThanOrEqual(0.3);
    expect(trial.select("SELECT 1 FROM runs WHERE status IN ('done', 'failed')")).toHaveLength(outcome.runs);
    expect(trial.select("SELECT 1 FROM runs")).toHaveLength(outcome.runs);
    expect(trial.select("SELECT 1 FROM attempts WHERE ending IN ('finished', 'crashed')")).toHaveLength(
      outcome.runs,
    );
    expect(outcome.runs).toBeLessThanOrEqual(16);

    expect(readStore(trial.db, readStatus)).toMatchObject([{ state: "finished", runs: outcome.runs }]);
    const report = readStore(trial.db, reportData);
    expect(report.configs.map(({ label }) => label)).toEqual(["tuned", "default"]);
    expect(renderReport(report)).toContain("The progress of trial");
    expect(readStore(trial.db, (db) => reportData(db, { configs: ["*"] })).totals.runs).toBe(outcome.runs);

    const calls = trial.calls().length;
    expect(JSON.parse((await trial.startTuning().result).stdout)).toEqual(outcome);
    expect(readFileSync(join(trial.folder, "best.yaml"), "utf8")).toBe(
      `x: ${outcome.best.params.x}\nmode: run\n`,
    );
    expect(trial.calls()).toHaveLength(calls);

    trial.edit({ seed: 2 });
    await expect(trial.tune()).rejects.toThrow("in seed. Only its budget may change");
    trial.edit({ budget: { runs: 5 } });
    await expect(trial.tune()).rejects.toThrow("over its new budget");
    trial.edit({ budget: { runs: 22 } });
    const larger = await trial.tune();
    expect(larger).toMatchObject({ finished: true, best: { config: `tuned-${outcome.runs}` } });
    expect([21, 22]).toContain(larger.runs);

    trial.edit({ space: undefined, budget: undefined, command: undefined });
    expect((await trial.run("sweep", "trial.yaml")).stderr).toContain('"trial" is a tuning');
  }, 300_000);

  test("stops early if the command always crashes, and starts again from the beginning once it is fixed", async () => {
    const trial = tuning({
      budget: { runs: 500 },
      space: { x: { min: 0, max: 1 } },
      params: { mode: "crash" },
    });
    await expect(trial.tune()).rejects.toThrow(/all of its 2\d runs have failed/);
    trial.edit({ budget: { runs: 2 }, space: { x: { min: 0.5, max: 1 } }, params: { mode: "run" } });
    expect(await trial.tune()).toMatchObject({ runs: 2, verdict: expect.stringContaining("no defaults") });
  });

  test("says early and in its answer that runs fail with an empty argument", async () => {
    const trial = tuning({
      command: ["sh", "-c", '[ -n "$2" ] && cp good.txt "$1"', "sh", "{output}", "{size}", "{options}"],
      space: { mode: { values: ["a", "b"] }, size: { values: [1, 2], when: { mode: "a" } } },
      budget: { runs: 30 },
    });
    const { stdout, stderr } = await trial.startTuning().result;
    const { failures, importance } = JSON.parse(stdout);
    expect(failures).toMatchObject([{ cause: "mode = b and an empty argument for size" }]);
    expect(importance).toEqual([]);
    expect(stderr).toMatch(/warning: .* an empty argument for size failed.*"{options}"/);
  }, 120_000);

  test("does not write over a file that holds no parameters", async () => {
    const { stderr, status } = await tuning().run("tune", "trial.yaml", "-o", "trial.yaml");
    expect([status, stderr]).toEqual([2, expect.stringContaining("something other than parameters")]);
  });
});
