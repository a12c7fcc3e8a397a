// Times `ihtc db merge` on two made-up databases of 100,000 runs, and kills it on the way to see what is left.
// Build first, then: node benchmarks/merge.js

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readStore } from "../packages/store/dist/index.js";
import { cli } from "../scripts/workspace/run.js";
import { makeUpDatabase } from "./made-up-database.js";

const SHAPE = { configs: 10, instances: 100, seeds: 100, solutionBytes: 5000 };
const KILLED_AFTER_SHARES = [0.1, 0.4, 0.7, 0.85, 0.95];
const TELL_MEMORY =
  'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

const folder = mkdtempSync(join(tmpdir(), "ihtc-merge-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
const [ours, theirs, target] = ["ours", "theirs", "target"].map((name) => join(folder, `${name}.db`));
makeUpDatabase(ours, SHAPE);
makeUpDatabase(theirs, { ...SHAPE, firstSeed: 101 });

/**
 * @param {number} [timeout] Milliseconds after which it is killed.
 * @returns {{ seconds: number, megabytes: number, runs: unknown }}
 */
function merge(timeout) {
  for (const ending of ["-wal", "-shm"]) rmSync(target + ending, { force: true });
  copyFileSync(ours, target);
  const started = performance.now();
  const args = ["--import", TELL_MEMORY, cli, "db", "merge", theirs, "--db", target];
  const { stderr } = spawnSync(process.execPath, args, { timeout, killSignal: "SIGKILL" });
  const seconds = (performance.now() - started) / 1000;
  return readStore(target, (db) => {
    assert.equal(db.pragma("integrity_check", { simple: true }), "ok");
    const runs = db.prepare("SELECT count(*) FROM runs").pluck().get();
    assert(runs === 100_000 || runs === 200_000, `${runs} runs are left`);
    return { seconds, megabytes: Number(stderr) / 1024, runs };
  });
}

const { seconds, megabytes, runs } = merge();
const size = Math.round(statSync(theirs).size / 2 ** 20);
console.log(
  `Two files of ${size} MB: ${runs} runs after ${seconds.toFixed(1)} s, in ${Math.round(megabytes)} MB`,
);
for (const share of KILLED_AFTER_SHARES) {
  console.log(
    `Killed at ${100 * share}%: whole, with ${merge(Math.round(1000 * seconds * share)).runs} runs`,
  );
}
