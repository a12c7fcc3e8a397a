// Real tunings of a command that only sleeps: how busy eight workers are kept, and what five kills do.
// Build first, then: node benchmarks/tuning/on-workers.js

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const CLI = fileURLToPath(new URL("../../dist/main.js", import.meta.url));
const WORKERS = 8;
const folder = mkdtempSync(join(tmpdir(), "ihtc-tuning-"));

/** @param {string[]} args */
const ihtc = (...args) => execFileSync(process.execPath, [CLI, ...args], { cwd: folder, encoding: "utf8" });
/** @param {string} sql @returns {Record<string, number>} */
const firstRow = (sql) => JSON.parse(ihtc("query", sql, "--format=json"))[0];

/** The solver logs its start, sleeps by its seed, and does well if x is below 0.5. @param {string} name @param {number} runs @param {string} seconds */
function tuning(name, runs, seconds) {
  const script = `echo "$2" >> ${name}.log; sleep ${seconds}; case $3 in 0|0.[0-4]*) cp good.json "$1";; *) cp poor.json "$1";; esac`;
  const command = ["sh", "-c", script, "sh", "{output}", "{seed}", "{x}"];
  const space = { x: { min: 0, max: 1, default: 0.9 } };
  const spec = { name, instances: "ward.json", timeLimit: 60, budget: { runs }, command, space };
  writeFileSync(join(folder, `${name}.json`), JSON.stringify(spec));
  return ["tune", `${name}.json`, "--allow-commands", "--json"];
}

ihtc("generate", "--patients=20", "--days=7", "-o", "ward.json");
ihtc("solve", "ward.json", "--moves=300000", "--threads=1", "-o", "good.json");
ihtc("solve", "ward.json", "--moves=20000", "--threads=1", "-o", "poor.json");

ihtc(...tuning("uneven", 200, "$((1 + $2 * $2 % 7))"), `--workers=${WORKERS}`);
const { busy } = firstRow(`
  WITH spans AS (SELECT unixepoch(started_at, 'subsec') AS began, unixepoch(ended_at, 'subsec') AS ended
    FROM attempts WHERE config NOT IN ('tuned', 'default'))
  SELECT sum(ended - began) / (max(ended) - min(began)) / ${WORKERS} AS busy FROM spans`);
console.log(`${WORKERS} workers were busy ${(100 * busy).toFixed(1)}% of the time before the final test`);

const BUDGET = 60;
const args = [...tuning("killed", BUDGET, "0.3"), "--workers=2"];
writeFileSync(join(folder, "killed.log"), "");
const starts = () => readFileSync(join(folder, "killed.log"), "utf8").split("\n").length - 1;
// These fall in the search, the race and the test.
for (const startsSoFar of [3, 20, 40, 55, 62]) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd: folder, stdio: "ignore" });
  const ended = once(child, "exit");
  while (starts() < startsSoFar && child.exitCode === null) await sleep(20);
  if (!child.kill("SIGKILL")) throw new Error("The tuning ended before it could be killed");
  await ended;
}
const { runs } = JSON.parse(ihtc(...args));
const { stored, done, finished, cutOff } = firstRow(`
  SELECT count(DISTINCT run_id) AS stored, (SELECT sum(status = 'done') FROM runs WHERE sweep = 'killed') AS done,
    sum(ending = 'finished') AS finished, sum(ending <> 'finished') AS cutOff
  FROM attempts WHERE sweep = 'killed'`);
console.log(
  `After five kills: ${runs} runs of a budget of ${BUDGET}; ${stored} stored, ${done} done, by ${finished} finished attempts.`,
  `The solver began ${starts()} times, and ${cutOff} attempts were cut off`,
);
rmSync(folder, { recursive: true });
