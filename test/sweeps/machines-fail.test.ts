import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cliPath } from "../../apps/cli/src/testing/run-cli.ts";
import { endings, eventually, expectOneResultPerRun } from "../../packages/harness/src/testing/coordinate.ts";
import { scripted } from "../../packages/harness/src/testing/ward.ts";
import { changeStore } from "../../packages/store/dist/index.js";
import { canSeeProcesses, gated, lab } from "./lab.ts";

describe.skipIf(!canSeeProcesses)("every run gets one result, and no process is left, after", () => {
  test("SIGKILL of a remote worker", async () => {
    const trial = lab({ configs: [gated] });
    const doomed = trial.startWorker();
    const sweep = trial.startCoordinator("--lease=2");
    await trial.begun(1);
    doomed.child.kill("SIGKILL");
    await eventually(() => expect(trial.processes()).toEqual([sweep.child.pid]));

    trial.letGo();
    const worker = trial.startWorker();
    expect(await sweep.result).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("Lost the worker"),
    });
    expect((await worker.result).status).toBe(0);
    expect(endings(trial)).toEqual(["lost", "finished"]);
    expectOneResultPerRun(trial, 1);
    await trial.expectNothingLeft();
  });

  test.each(["local-worker-process", "supervisor-process"])("SIGKILL of the %s", async (entry) => {
    const trial = lab({ configs: [gated], retries: 0 });
    const sweep = trial.startLocalSweep("--lease=3600");
    await trial.begun(1);
    process.kill(trial.processes(entry)[0], "SIGKILL");
    await trial.begun(2);
    trial.letGo();
    expect((await sweep.result).status).toBe(0);
    expect(endings(trial)).toEqual(["lost", "finished"]);
    await trial.expectNothingLeft();
  });

  test("SIGKILL of the coordinator with its local workers, then a restart", async () => {
    const trial = lab({ configs: [gated], seeds: 3 });
    const killed = trial.startLocalSweep();
    await trial.begun(1);
    killed.child.kill("SIGKILL");
    await trial.expectNothingLeft();
    const status = await trial.run("status", "--format=json");
    expect(JSON.parse(status.stdout)).toMatchObject([{ state: "stopped", running: 0, pending: 3 }]);
    expect(status.stderr).toMatch(/no coordinator.*killed with 1 run under way/);
    changeStore(trial.db, (db) => db.exec("UPDATE sweep SET alive_at = alive_at - 31"));
    expect(trial.select("SELECT DISTINCT status FROM runs")).toEqual([{ status: "pending" }]);

    trial.letGo();
    expect((await trial.startLocalSweep().result).status).toBe(0);
    expectOneResultPerRun(trial, 3);
    await trial.expectNothingLeft();
  });

  test("SIGKILL of the coordinator, whose remote worker finishes meanwhile and keeps the result", async () => {
    const trial = lab({ configs: [gated], seeds: 2 });
    const worker = trial.startWorker();
    const killed = trial.startCoordinator();
    await trial.begun(1);
    killed.child.kill("SIGKILL");
    await killed.result;
    trial.letGo();
    await eventually(() => expect(trial.processes()).toEqual([worker.child.pid]));

    expect((await trial.startCoordinator().result).status).toBe(0);
    expect((await worker.result).status).toBe(0);
    expect(endings(trial)).toEqual(["finished", "finished"]);
    await trial.begun(2);
    await trial.expectNothingLeft();
  });

  test("a frozen worker that wakes and reports late", async () => {
    // Only a worker of two slots fits the second config, so the sweep stays open until the test brings one.
    const trial = lab({ configs: [gated, { ...scripted("last", 'cp good.txt "$1"'), threads: 2 }] });
    const sweep = trial.startCoordinator("--lease=2");
    const frozen = trial.startWorker();
    await trial.begun(1);
    frozen.child.kill("SIGSTOP");
    trial.letGo();
    const standIn = trial.startWorker();
    const result = () => trial.select("SELECT * FROM runs WHERE config = 'gated'")[0];
    await eventually(() => expect(result().status).toBe("done"));
    const before = result();
    expect(before.worker).toMatch(new RegExp(`:${standIn.child.pid}$`));

    frozen.child.kill("SIGCONT");
    await eventually(() => expect(trial.select("SELECT 1 FROM worker WHERE connected")).toHaveLength(2));
    trial.start("worker", `ipc://${trial.folder}/socket`, "--slots=2", "--allow-commands");
    expect((await sweep.result).status).toBe(0);
    expect((await frozen.result).status).toBe(0);
    expect(result()).toEqual(before);
    expect(endings(trial)).toEqual(["lost", "finished", "finished"]);
    await trial.expectNothingLeft();
  });

  test("a worker in a folder without the solver's files, beside one that has them", async () => {
    const trial = lab({ configs: [gated], seeds: 4, retries: 0 });
    const sweep = trial.startCoordinator();
    trial.startWorker();
    await trial.begun(1);
    const astray = trial.startWorker(join(trial.folder, "tmp"));
    await eventually(() => expect(endings(trial)).toContain("unfit"));
    trial.letGo();
    expect(await sweep.result).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(`Resting the worker .*:${astray.child.pid}: runs of "gated" fail there`),
    });
    expectOneResultPerRun(trial, 4);
    expect((await astray.result).status).toBe(0);
    await trial.expectNothingLeft();
  });

  test("Ctrl-C, which says how to resume", async () => {
    const trial = lab({ configs: [gated], seeds: 2, retries: 0 });
    const sweep = trial.startLocalSweep();
    await trial.begun(1);
    sweep.child.kill("SIGINT");
    expect(await sweep.result).toMatchObject({
      status: 130,
      stderr: expect.stringMatching(/0 of 2 .* To resume.*\n {2}ihtc sweep trial.yaml --workers=1/),
    });
    expect(trial.select("SELECT DISTINCT status FROM runs")).toEqual([{ status: "pending" }]);
    await trial.expectNothingLeft();

    trial.letGo();
    expect((await trial.startLocalSweep().result).status).toBe(0);
    expectOneResultPerRun(trial, 2);
  });

  test("a second coordinator, which is refused while another sweep may share the file", async () => {
    const trial = lab({ configs: [gated] });
    const first = trial.startLocalSweep();
    await trial.begun(1);
    // The first coordinator keeps its claim although its lock is deleted.
    rmSync(join(trial.folder, "results/ihtc.db-locks"), { recursive: true });
    const second = await trial.startLocalSweep().result;
    expect(second.status).toBe(2);
    expect(second.stderr).toContain(`already being run by another coordinator (process ${first.child.pid}`);

    trial.edit({ name: "neighbour", configs: [scripted("quick", 'cp good.txt "$1"')] });
    expect((await trial.startLocalSweep().result).status).toBe(0);
    expect((await trial.run("status")).stdout).toMatch(/trial +running.*\nneighbour +finished/);
    trial.letGo();
    expect((await first.result).status).toBe(0);
    expectOneResultPerRun(trial, 2);
    await trial.expectNothingLeft();
  });

  test("a disk that takes no more, and a resume", async () => {
    const trial = lab({ configs: [scripted("quick", 'cp good.txt "$1"')], seeds: 15 });
    // A limit on the size of files, in blocks of 512 bytes, makes writes fail as a full disk does.
    const command = [process.execPath, cliPath, "sweep", "trial.yaml", "--workers=1", "--allow-commands"];
    const full = spawnSync("sh", ["-c", 'ulimit -f 700; exec "$@"', "sh", ...command], {
      cwd: trial.folder,
      env: trial.env,
    });
    expect(String(full.stderr)).toMatch(/the disk is full.*run the same command again/);
    expect(full.status).toBe(2);
    const stored = trial.select("SELECT * FROM runs WHERE status = 'done'");
    expect(stored.length).toBeGreaterThan(0);
    await trial.expectNothingLeft();

    expect((await trial.startLocalSweep().result).status).toBe(0);
    expect(trial.select("SELECT * FROM runs")).toEqual(expect.arrayContaining(stored));
    expectOneResultPerRun(trial, 15);
  });
});
