// Whether `compare` is fooled by a slow worker, and whether it raises false alarms on like ones. Two real workers
// each get a core, and a busy loop shares one of those to slow it to half. In every second sweep, config b is added
// later. It needs Linux and two idle cores. Build first, then:
//   node benchmarks/fairness.js [SWEEPS] [INSTANCES] [SECONDS] [LONGER]
// The config with a real gain is the same solver, with LONGER times the seconds.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { formatInstance, generateInstance } from "../dist/index.js";

const IHTC = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const [sweeps = 20, instances = 10, seconds = 1, longer = 1.5] = process.argv.slice(2).map(Number);
const folder = mkdtempSync(join(tmpdir(), "ihtc-fairness-"));
const endpoint = `ipc://${folder}/socket`;

/** @type {(core: number, ...args: string[]) => import("node:child_process").ChildProcess} */
const startOn = (core, ...args) =>
  spawn("taskset", ["--cpu-list", String(core), process.execPath, ...args], { stdio: "ignore" });

/**
 * Runs a sweep, or the rest of it, with a worker on each of these cores.
 * @param {{ name: string, seeds: number[], configs: object[] }} spec
 * @param {number[]} cores
 */
async function runSweep(spec, cores) {
  writeFileSync(
    join(folder, "sweep.yaml"),
    JSON.stringify({ instances: "*.json", timeLimit: seconds, ...spec }),
  );
  const args = [IHTC, "sweep", "sweep.yaml", "--workers=0", `--listen=${endpoint}`];
  const coordinator = spawn(process.execPath, args, { cwd: folder, stdio: "ignore" });
  const workers = cores.map((core) => startOn(core, IHTC, "worker", endpoint, "--slots=1"));
  const [status] = await once(coordinator, "close");
  for (const worker of workers) worker.kill();
  if (status !== 0) throw new Error(`The sweep ${spec.name} ended with status ${status}`);
}

/**
 * @param {string} title
 * @param {object} keysOfB
 */
async function trial(title, keysOfB) {
  const pairs = [];
  for (let number = 0; number < sweeps; number++) {
    const [a, b] = [{ name: "a" }, { name: "b", ...keysOfB }];
    const spec = { name: `${title} ${number}`, seeds: [number + 1] };
    if (number % 2 === 1) await runSweep({ ...spec, configs: [a] }, [0]);
    await runSweep({ ...spec, configs: [a, b] }, number % 4 === 1 ? [1] : [0, 1]);
    const args = [IHTC, "compare", "--sweep", spec.name, "--baseline=a", "--format=json"];
    const comparison = JSON.parse(execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" }));
    console.error(`${spec.name}: ${comparison.verdict}`);
    pairs.push(comparison.pairs[0]);
  }
  const significant = pairs.filter(({ pHolm }) => pHolm < 0.05);
  const percent = pairs.reduce((total, pair) => total + pair.percent, 0) / sweeps;
  console.log(
    `${title}: of ${sweeps} sweeps, ${significant.filter(({ fair }) => fair).length} name a winner, ` +
      `${pairs.filter(({ fair }) => !fair).length} are unfair and ${significant.length} have p < 0.05. ` +
      `On average b costs ${percent.toFixed(1)}% more than a.`,
  );
}

const busyLoop = startOn(1, "-e", "for (;;);");
try {
  for (let seed = 1; seed <= instances; seed++) {
    const instance = generateInstance({ patients: 150, days: 21, seed });
    writeFileSync(join(folder, `ward${seed}.json`), formatInstance(instance));
  }
  await trial("Identical configs, one worker at half speed", {});
  busyLoop.kill();
  await trial("A real gain, like workers", { timeLimit: longer * seconds });
} finally {
  busyLoop.kill();
  rmSync(folder, { recursive: true });
}
