import { spawn } from "node:child_process";
import { readdirSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { tune } from "../../dist/experiments.js";
import { freeLoopbackPort, SshLab, type SshServer } from "../../packages/harness/scripts/ssh-lab.ts";
import { endings, eventually, expectOneResultPerRun } from "../../packages/harness/src/testing/coordinate.ts";
import { canSendNode, hasSshServer } from "../prerequisites.ts";
import { canSeeProcesses, gated, lab } from "./lab.ts";

/** A sweep's folder, and an ssh server on loopback under the alias lab2. */
async function sshLab(keys: object, { hasNode = true } = {}) {
  const trial = lab(keys);
  const ssh = new SshLab(join(trial.folder, "it's $(a) lab"));
  const port = await freeLoopbackPort();
  const server = ssh.addServer("lab2", { port, env: { TMPDIR: trial.env.TMPDIR } });
  if (hasNode) symlinkSync(process.execPath, join(server.bin, "node"));
  trial.env.PATH = `${ssh.bin}:${process.env.PATH}`;

  async function startServer() {
    const sshd = spawn(server.command[0], server.command.slice(1));
    onTestFinished(() => void sshd.kill());
    await eventually(() => expect(String(sshd.stderr.read())).toContain("Server listening"));
    sshd.stderr.resume();
  }
  return {
    ...{ trial, server, startServer },
    cache: join(server.home, ".cache", "ihtc"),
    addAlias: (name: string, ...lines: string[]) =>
      ssh.addAlias(name, ...lines, "HostName 127.0.0.1", `Port ${port}`),
    sweep: (...args: string[]) => trial.start("sweep", "trial.yaml", "--allow-commands", ...args),
  };
}

describe.skipIf(!canSeeProcesses || !hasSshServer)("ihtc sweep --ssh", () => {
  test("works on an account with no Node and a noisy login, and sends nothing the second time", async (context) => {
    context.skip(!canSendNode);
    const script = { name: "script", command: ["./solve.sh", "{output}"], files: ["solve.sh", "good.txt"] };
    const configs = [{ name: "ours", threads: 2 }, script];
    const { trial, server, cache, startServer, addAlias, sweep } = await sshLab(
      { configs },
      { hasNode: false },
    );
    writeFileSync(join(trial.folder, "solve.sh"), '#!/bin/sh\n! command -v node && cp good.txt "$1"\n', {
      mode: 0o755,
    });
    writeFileSync(join(server.home, ".bashrc"), "printf 'Welcome\\nto the lab'; echo 'No mail' >&2");
    addAlias("same-home", "RequestTTY force");
    await startServer();

    const first = await sweep("--ssh=2/lab2,2/same-home").result;
    expect(first).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/sending Node[\s\S]*sending the worker/),
    });
    expect(first.stderr).not.toContain("warning");
    expectOneResultPerRun(trial, 2);
    await trial.expectNothingLeft();
    expect(readdirSync(cache).sort()).toEqual([
      expect.stringMatching(/^node-/),
      expect.stringMatching(/^worker-/),
    ]);
    expect(statSync(cache).mode & 0o077).toBe(0);

    trial.edit({ name: "second", configs: [script] });
    const second = await sweep("--ssh=lab2").result;
    expect(second).toMatchObject({ status: 0, stderr: expect.not.stringContaining("sending") });
    expect(trial.select("SELECT worker FROM runs WHERE sweep = 'second'")).toEqual([{ worker: "lab2" }]);
  });

  test("names a host that is down, reconnects a dropped link, and leaves nothing when it is killed", async () => {
    const { trial, startServer, addAlias, sweep } = await sshLab({ configs: [gated] });
    addAlias("stranger", "HostKeyAlias unknown");
    const { child, result } = sweep("--ssh=1/lab2,stranger");
    await eventually(async () =>
      expect((await trial.run("status")).stdout).toMatch(/lab2 .* down .*Connection refused/),
    );

    await startServer();
    await trial.begun(1);
    expect((await trial.run("status")).stdout).toMatch(
      /lab2 +trial +working +1 +1 +0.*\nstranger +trial +down/,
    );

    for (const pid of trial.processes("--\0lab2")) process.kill(pid, "SIGKILL");
    await trial.begun(2);
    expect(endings(trial)).toEqual(["lost", null]);

    child.kill("SIGKILL");
    expect((await result).stderr).toMatch(/lab2: .*Connection refused. It will be tried again/);
    await trial.expectNothingLeft();
  });

  test("does the runs of a tuning that a program has started", async () => {
    const command = ["sh", "-c", 'cp good.txt "$0"', "{output}", "{x}"];
    const { trial, startServer } = await sshLab({
      command,
      space: { x: { min: 0, max: 1, default: 0.5 } },
      budget: { runs: 16 },
    });
    vi.stubEnv("PATH", trial.env.PATH);
    onTestFinished(() => void vi.unstubAllEnvs());
    await startServer();
    expect(
      await tune(trial.spec, { db: trial.db, ssh: "2/lab2", allowCommands: true, onWarning: () => {} }),
    ).toMatchObject({
      finished: true,
    });
    expect(trial.select("SELECT DISTINCT worker, status FROM runs")).toEqual([
      { worker: "lab2", status: "done" },
    ]);
    await trial.expectNothingLeft();
  });

  test("stops with the reasons if no host can work until the user acts", async () => {
    const { server, startServer, addAlias, sweep } = await sshLab({}, { hasNode: false });
    replaceTool(server, "uname", "echo Plan9 mips");
    addAlias("stranger", "HostKeyAlias unknown");
    addAlias("no-key", "PubkeyAuthentication no");
    await startServer();
    const { status, stderr } = await sweep("--ssh=lab2", "--ssh=stranger,no-key").result;
    expect(status).toBe(2);
    expect(stderr).toMatch(/lab2: It has no suitable Node, .* not Plan9 mips. Install Node 20.19/);
    expect(stderr).toMatch(/stranger: Host key verification failed. Make "ssh stranger true" work/);
    expect(stderr).toMatch(/no-key: .*Permission denied/);
  });

  test("stops too if the only worker cannot do what is asked", async () => {
    const { startServer, sweep } = await sshLab({});
    await startServer();
    const { status, stderr } = await sweep("--ssh=lab2", "--pin-cores").result;
    expect(status).toBe(2);
    expect(stderr).toMatch(/lab2: --pin-cores .* taskset is not on the PATH/);
  });

  test("a host that cannot store the worker is named, and keeps no part of it", async () => {
    const { trial, server, cache, startServer, sweep } = await sshLab({});
    replaceTool(server, "head", "echo 'No space left on device' >&2; exit 1");
    await startServer();
    const { child, result } = sweep("--ssh=lab2");
    await eventually(async () =>
      expect((await trial.run("status")).stdout).toMatch(/lab2 .* down .*No space left/),
    );
    child.kill("SIGINT");
    expect((await result).status).toBe(130);
    await trial.expectNothingLeft();
    expect(readdirSync(cache).filter((name) => name.startsWith("part-"))).toEqual([]);
  });
});

function replaceTool({ bin }: SshServer, name: string, script: string): void {
  rmSync(join(bin, name));
  writeFileSync(join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
}
