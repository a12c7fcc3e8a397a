import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, onTestFinished, test } from "vitest";
import { openSweep, readSweep } from "../../packages/harness/src/index.ts";
import { endings, eventually, expectOneResultPerRun } from "../../packages/harness/src/testing/coordinate.ts";
import { scripted, ward } from "../../packages/harness/src/testing/ward.ts";
import { canSeeProcesses, gated, lab } from "./lab.ts";

const HARNESS = new URL("../../packages/harness/dist/index.js", import.meta.url);
const configs = [scripted("quick", 'cp good.txt "$1"'), gated, scripted("crashes", "exit 3")];

function open(trial) {
  const { seeds, ...head } = readSweep(trial.spec);
  const sweep = openSweep(head, { db: trial.db, workers: 1, allowCommands: true });
  onTestFinished(() => sweep.close());
  const results = sweep.results();
  return {
    sweep,
    runOf: (name, seed) => ({
      config: head.configs.find((config) => config.name === name),
      instance: head.instances[0],
      seed,
    }),
    nextEnded: async () => {
      for (;;) {
        const { value } = await results.next();
        if (value.length > 0) return value;
      }
    },
  };
}

describe.skipIf(!canSeeProcesses)("an open sweep", () => {
  test("keeps its worker while the queue is empty, tells of each run once, and cancels one under way", async () => {
    const trial = lab({ configs, retries: 0 });
    const { sweep, runOf, nextEnded } = open(trial);
    const [first] = sweep.add([runOf("quick", 1)]);
    expect(await nextEnded()).toMatchObject([
      {
        id: first,
        config: "quick",
        seed: 1,
        status: "done",
        feasible: true,
        cost: ward.cost,
        overBudget: false,
      },
    ]);
    expect(sweep).toMatchObject({ unfinished: 0, slots: 1 });

    const [again, endless, crash] = sweep.add([runOf("quick", 1), runOf("gated", 1), runOf("crashes", 1)]);
    expect(again).toBe(first);
    expect(sweep.unfinished).toBe(2);
    await trial.begun(1);
    sweep.cancel([endless, first]);
    // The worker has one slot, so the next run shows that the cancelled one was killed.
    expect(await nextEnded()).toMatchObject([
      { id: crash, status: "failed", cost: null, error: expect.stringMatching(/status 3/) },
    ]);
    await sweep.close();

    expect(trial.select("SELECT config FROM configs ORDER BY config DESC")).toEqual([
      { config: "quick" },
      { config: "crashes" },
    ]);
    expect(endings(trial)).toEqual(["finished", "crashed"]);
    expect(trial.select("SELECT * FROM workers")).toHaveLength(1);
  });

  test("is killed, and resumed with no run lost or repeated", async () => {
    const trial = lab({ configs });
    const program = `import { openSweep, readSweep } from "${HARNESS}";
      const head = readSweep("trial.yaml");
      const sweep = openSweep(head, { db: "results/ihtc.db", workers: 1, allowCommands: true });
      const add = (index) => sweep.add([{ config: head.configs[index], instance: head.instances[0], seed: 7 }]);
      add(0);
      for await (const ended of sweep.results()) if (ended.length > 0) add(1);`;
    const killed = spawn(process.execPath, ["--input-type=module", "-e", program], {
      cwd: trial.folder,
      env: trial.env,
    });
    await trial.begun(1);
    killed.kill("SIGKILL");
    await once(killed, "close");
    await eventually(() => expect(trial.processes()).toEqual([]));

    trial.letGo();
    const { sweep, runOf, nextEnded } = open(trial);
    const stored = trial.select("SELECT run_id AS id, config, seed, status, cost FROM runs ORDER BY run_id");
    expect(stored).toMatchObject([
      { config: "quick", seed: 7, status: "done", cost: ward.cost },
      { config: "gated", seed: 7, status: "pending" },
    ]);
    sweep.add(stored.map(({ config, seed }) => runOf(config, seed)));
    expect(await nextEnded()).toMatchObject([{ id: stored[1].id, status: "done" }]);
    await sweep.close();
    expect(endings(trial)).toEqual(["finished", "stopped", "finished"]);
    expectOneResultPerRun(trial, 2);
  });
});
