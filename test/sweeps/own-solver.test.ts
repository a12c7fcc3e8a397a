import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { ihtc } from "../../apps/cli/src/testing/run-cli.ts";
import { scratchFolder } from "../../packages/disk/src/testing/files.ts";
import { scripted, ward } from "../../packages/harness/src/testing/ward.ts";
import { solverBuild } from "../../packages/solver/src/build.ts";
import { hasPython } from "../prerequisites.ts";
import { lab } from "./lab.ts";

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Resolves with the first match in what a process prints on standard error. */
const printed = ({ child }, pattern) =>
  new Promise((resolve) => {
    let text = "";
    child.stderr.on("data", (more) => {
      text += more;
      if (pattern.test(text)) resolve(pattern.exec(text));
    });
  });

test.skipIf(!hasPython)(
  "a worker in an empty folder runs the shipped example solver, over TCP with keys",
  async () => {
    const command = ["./solve", "{instance}", "{output}", "{seed}", "0", "2"];
    const configs = [{ name: "mine", command, files: ["solve", "python", "large.bin"] }];
    const trial = lab({
      instances: [inProject("examples/instances")],
      moves: undefined,
      timeLimit: 60,
      configs,
    });
    cpSync(inProject("examples/python"), join(trial.folder, "python"), { recursive: true });
    writeFileSync(join(trial.folder, "large.bin"), randomBytes(2_500_000));
    const wrapper = '#!/bin/sh\nwc -c < large.bin; exec python3 python/solver.py "$@"';
    writeFileSync(join(trial.folder, "solve"), wrapper, { mode: 0o755 });
    await trial.run("keygen");

    const sweep = trial.start(
      "sweep",
      "trial.yaml",
      "--workers=0",
      "--listen=tcp://127.0.0.1:*",
      "--keys=ihtc-keys",
    );
    const [, endpoint] = await printed(sweep, /ihtc worker (\S+)\s/);
    writeFileSync(join(trial.folder, "python", "solver.py"), "raise SystemExit('edited too late')");
    const empty = scratchFolder();
    const key = join(trial.folder, "ihtc-keys", "worker.key");
    await ihtc(["worker", endpoint, "--key", key, "--slots=1", "--allow-commands"], {
      cwd: empty,
      env: trial.env,
    });
    expect((await sweep.result).status).toBe(0);

    const runs = trial.select(`SELECT feasible, error, over_budget,
      cost = (SELECT min(cost) FROM traces WHERE run_id = runs.run_id) AS traced,
      (SELECT value > 0 FROM metrics WHERE run_id = runs.run_id AND metric = 'iterations') AS counted
    FROM runs`);
    expect(runs).toEqual(Array(8).fill({ feasible: 1, error: null, over_budget: 0, traced: 1, counted: 1 }));
    expect((await trial.run("logs", "1")).stdout).toMatch(/^ *2500000\n40 patients over 14 days\nihtc: /);
    expect(readdirSync(empty)).toEqual([]);
    await trial.expectNothingLeft();
  },
);

test("a run shows what it overran, claimed and printed", async () => {
  const configs = [
    { ...scripted("slow", 'sleep 1; cp good.txt "$1"'), timeLimit: 0.1, deadline: 60 },
    scripted("wrapped", 'cp good.txt "$1"; exit 124'),
    scripted("half written", 'head -c 99 good.txt > "$1"; exit 124'),
    scripted("boastful", `echo 'ihtc: {"cost": 1}' >&2; cp good.txt "$1"`),
    scripted("flaky", 'mkdir tried 2> /dev/null && seq 200000 && exit 3; echo fine; cp good.txt "$1"'),
  ];
  const trial = lab({ configs, retries: 1 });
  await trial.startLocalSweep().result;
  expect(trial.select("SELECT * FROM runs ORDER BY run_id")).toMatchObject([
    { status: "done", over_budget: 1 },
    { status: "done", over_budget: 1, cost: ward.cost },
    { status: "failed", ending: "timeout", over_budget: 0 },
    { cost: ward.cost, error: `The solver's trace claims a cost of 1, but the solution costs ${ward.cost}` },
    { status: "done", over_budget: 0, attempts: 2 },
  ]);
  expect(trial.select("SELECT config, cost FROM traces")).toEqual([{ config: "boastful", cost: 1 }]);

  expect((await trial.run("logs", "5")).stdout).toBe("fine\n");
  const failed = await trial.run("logs", "5", "--attempt=1");
  expect(failed.stdout).toMatch(/^1\n2\n.*\[ihtc left out \d+ bytes here\].*\n200000\n$/s);
  expect(failed.stderr).toMatch(
    /^\$ sh -c .* sh solution.json 1\nAttempt 1 of 2: crashed: The solver exited with status 3\n$/,
  );
  expect(await trial.run("logs", "6")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no run 6/),
  });
});

test("a script that is edited during a sweep gives no result under the old build", async () => {
  const trial = lab({ seeds: 2, configs: [{ name: "mine", command: ["sh", "mine.sh", "{output}"] }] });
  const script = join(trial.folder, "mine.sh");
  writeFileSync(script, 'cp good.txt "$1"');
  const sweep = trial.startCoordinator();
  await printed(sweep, /ihtc worker/);
  writeFileSync(script, 'cp infeasible.txt "$1"');
  const worker = trial.startWorker();
  await printed(sweep, /mine.sh is not the version that the sweep began with/);
  for (const { child } of [sweep, worker]) child.kill();
  await Promise.all([sweep.result, worker.result]);
  expect(trial.select("SELECT * FROM runs WHERE status = 'done'")).toEqual([]);
});

test("with --same-solver, each run shows the version that ran, and the sweep warns of the mixture", async () => {
  const trial = lab({ seeds: 2, configs: [{ name: "mine", command: ["sh", "mine.sh", "{output}"] }] });
  writeFileSync(join(trial.folder, "mine.sh"), 'cp good.txt "$1"; echo >> "$0"');
  const { stderr } = await trial.startLocalSweep("--same-solver").result;
  expect(stderr).toMatch(/This is solver build \w+, and other results of its config are of \w+/);
  expect(trial.select("SELECT DISTINCT solver_build FROM runs")).toHaveLength(2);
});

test("a worker whose ihtc is rebuilt stops, and leaves its runs to one of the sweep's build", async () => {
  const trial = lab({ retries: 0 });
  const copy = join(scratchFolder(), "dist");
  cpSync(inProject("dist"), copy, { recursive: true });
  for (const name of ["node_modules", "package.json"]) symlinkSync(inProject(name), join(copy, "..", name));

  const child = spawn(process.execPath, [join(copy, "main.js"), "worker", `ipc://${trial.folder}/socket`], {
    env: trial.env,
  });
  const [complaint, exit] = [printed({ child }, /rebuilt.*0123456789ab/), once(child, "exit")];
  await printed({ child }, /Looking for the coordinator/);
  // A rebuild first takes the files away.
  const away = `${copy}.away`;
  renameSync(copy, away);
  const sweep = trial.startCoordinator();
  await printed({ child }, /Working for the sweep/);
  for (const file of readdirSync(away)
    .filter((name) => name.endsWith(".js"))
    .map((name) => join(away, name))) {
    writeFileSync(file, readFileSync(file, "utf8").replaceAll(solverBuild, "0123456789ab"));
  }
  renameSync(away, copy);
  await complaint;
  expect(await exit).toEqual([2, null]);
  trial.startWorker();
  expect((await sweep.result).status).toBe(0);
  expect(trial.select("SELECT solver_build, attempts FROM runs")).toEqual([
    { solver_build: solverBuild, attempts: 2 },
  ]);
});
