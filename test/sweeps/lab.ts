import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { startIhtc } from "../../apps/cli/src/testing/run-cli.ts";
import { eventually } from "../../packages/harness/src/testing/coordinate.ts";
import { project, scripted } from "../../packages/harness/src/testing/ward.ts";

/** These tests find processes through /proc. */
export const canSeeProcesses = existsSync("/proc/self/environ");

/** Starts a child of its own, says that it has begun, and waits to be let go. */
export const gated = scripted(
  "gated",
  'sleep 600 & touch "began-$2-$$"; until [ -e go ]; do sleep 0.05; done; cp good.txt "$1"',
);

/** A sweep's folder, and the real commands run in it. Their descendants are known by a TMPDIR of their own. */
export function lab(keys: object = {}) {
  const trial = project(keys);
  const temporary = join(trial.folder, "tmp");
  mkdirSync(temporary);
  const env = { ...process.env, TMPDIR: temporary };
  const start = (...args: string[]) => startIhtc(args, { cwd: trial.folder, env });
  const endpoint = `ipc://${trial.folder}/socket`;

  const processes = (commandPart = ""): number[] =>
    readdirSync("/proc")
      .filter((pid) => readProc(pid, "environ").includes(`TMPDIR=${temporary}\0`))
      .filter((pid) => readProc(pid, "cmdline").includes(commandPart))
      .map(Number);
  onTestFinished(() => {
    for (const pid of canSeeProcesses ? processes() : []) process.kill(pid, "SIGKILL");
  });

  return {
    ...trial,
    env,
    start,
    processes,
    run: (...args: string[]) => start(...args).result,
    startLocalSweep: (...args: string[]) =>
      start("sweep", "trial.yaml", "--workers=1", "--allow-commands", ...args),
    startCoordinator: (...args: string[]) =>
      start("sweep", "trial.yaml", "--workers=0", `--listen=${endpoint}`, ...args),
    startWorker: (cwd = trial.folder) =>
      startIhtc(["worker", endpoint, "--slots=1", "--allow-commands"], { cwd, env }),
    /** Resolves once this many gated solvers have begun, in all. */
    begun: (count: number) =>
      eventually(() =>
        expect(readdirSync(trial.folder).filter((name) => name.startsWith("began-"))).toHaveLength(count),
      ),
    letGo: () => writeFileSync(join(trial.folder, "go"), ""),
    expectNothingLeft: () =>
      eventually(() => {
        expect(processes()).toEqual([]);
        expect(readdirSync(temporary).filter((name) => name.startsWith("ihtc-run-"))).toEqual([]);
      }),
  };
}

function readProc(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "latin1");
  } catch {
    return "";
  }
}
