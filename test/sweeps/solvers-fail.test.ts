import { describe, expect, test } from "vitest";
import { endings, expectOneResultPerRun } from "../../packages/harness/src/testing/coordinate.ts";
import { scripted } from "../../packages/harness/src/testing/ward.ts";
import { canSeeProcesses, gated, lab } from "./lab.ts";

const hang = "sleep 600 & sleep 600";

describe.skipIf(!canSeeProcesses)("a solver that misbehaves", () => {
  test("is retried, then fails with its error output kept, and the other runs go on", async () => {
    const failures = [
      [{ ...scripted("hangs", hang), deadline: 0.3 }, "timeout", /deadline of 0.3 s/],
      [scripted("exits", "sleep 600 & echo out of cheese >&2; exit 3"), "crashed", /status 3\nout of cheese/],
      [scripted("is killed", "kill -KILL $$"), "crashed", /killed by SIGKILL/],
      [scripted("exits after a checkpoint", 'cp good.txt "$1"; exit 1'), "crashed", /status 1/],
      [scripted("writes rubbish", 'echo rubbish > "$1"'), "invalid", /solver's output/],
      [scripted("writes an instance", 'cp ward.json "$1"'), "invalid", /solver's output.*instance/],
      [scripted("writes nothing", "seq 100000"), "invalid", /wrote no solution[\d\n]{8000,8200}100000$/],
      [scripted("writes a pipe", 'mkfifo "$1"'), "invalid", /wrote no solution/],
    ] as const;
    const sound = [
      scripted("works", 'cp good.txt "$1"'),
      scripted("is infeasible", 'cp infeasible.txt "$1"; exit 1'),
    ];
    const trial = lab({ retries: 1, configs: [...failures.map(([config]) => config), ...sound] });

    const { status, stderr } = await trial.startLocalSweep().result;
    expect(stderr).toMatch(/8 of 10 runs failed/);
    expect(status).toBe(1);
    expect(trial.select("SELECT * FROM runs ORDER BY run_id")).toMatchObject([
      ...failures.map(([{ name }, ending, error]) => ({
        ...{ config: name, status: "failed", ending, attempts: 2, cost: null },
        error: expect.stringMatching(error),
      })),
      { status: "done", feasible: 1, attempts: 1 },
      { status: "done", feasible: 0, attempts: 1 },
    ]);
    await trial.expectNothingLeft();
  });

  test("only once costs nothing but an attempt", async () => {
    const once = (name, script) =>
      scripted(name, `if mkdir ${name}; then ${script}; else cp good.txt "$1"; fi`);
    const configs = [
      { ...once("hangs", hang), deadline: 3 },
      once("crashes", "exit 9"),
      once("rubbish", 'date > "$1"'),
    ];
    const trial = lab({ configs });
    expect((await trial.startLocalSweep().result).status).toBe(0);
    expect(endings(trial)).toEqual(["timeout", "finished", "crashed", "finished", "invalid", "finished"]);
    expectOneResultPerRun(trial, 3);
    await trial.expectNothingLeft();
  });

  test("is tried again on request only, with all its retries", async () => {
    const trial = lab({
      retries: 1,
      configs: [scripted("mended", 'test -e go && ! mkdir again && cp good.txt "$1"')],
    });
    expect((await trial.startLocalSweep().result).status).toBe(1);
    trial.letGo();
    expect((await trial.startLocalSweep().result).status).toBe(1);
    expect(endings(trial)).toEqual(["crashed", "crashed"]);
    expect((await trial.startLocalSweep("--retry-failed").result).status).toBe(0);
    expect(endings(trial)).toEqual(["crashed", "crashed", "crashed", "finished"]);
  });

  test("is killed at its deadline even while its worker is frozen", async () => {
    const trial = lab({ configs: [{ ...gated, deadline: 3 }], retries: 0 });
    const sweep = trial.startCoordinator("--lease=600");
    const worker = trial.startWorker();
    await trial.begun(1);
    worker.child.kill("SIGSTOP");
    await expect.poll(() => trial.processes("sleep"), { timeout: 60_000 }).toEqual([]);
    worker.child.kill("SIGCONT");
    expect((await sweep.result).status).toBe(1);
    expect(endings(trial)).toEqual(["timeout"]);
    await trial.expectNothingLeft();
  });
});
