// Times the answers of `ihtc serve` on a made-up database of 100,000 runs, of which half are still to do.
// Build first, then: node benchmarks/serve.js

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { openForWriting, SweepLock } from "../packages/store/dist/index.js";
import { makeUpDatabase } from "./made-up-database.js";

const CLI = fileURLToPath(new URL("../apps/cli/dist/main.js", import.meta.url));
const REFRESHES = 10;

/**
 * @param {URL} url
 * @returns {Promise<number>}
 */
async function secondsFor(url) {
  const start = performance.now();
  const response = await fetch(url);
  const body = await response.text();
  if (!response.ok) throw new Error(body);
  return (performance.now() - start) / 1000;
}

const folder = mkdtempSync(join(tmpdir(), "ihtc-serve-"));
const path = join(folder, "large.db");
makeUpDatabase(path, { configs: 10, instances: 100, seeds: 100 });
// While its lock is held, the sweep counts as running, so its progress is read anew.
const db = openForWriting(path);
db.exec("UPDATE run SET status = 'pending' WHERE seed > 50");
const lock = new SweepLock(db, "large");
const server = spawn(process.execPath, [CLI, "serve", "--db", path, "--port", "0"]);
try {
  const address = String((await once(server.stdout, "data"))[0]);
  const report = secondsFor(new URL("/report", address));
  const times = [];
  for (let refresh = 0; refresh < REFRESHES; refresh++) {
    await sleep(1500);
    times.push(await secondsFor(new URL("/progress", address)));
  }
  console.log(`Progress, the slowest of ${REFRESHES}: ${Math.max(...times).toFixed(2)} s`);
  console.log(`The first report, meanwhile: ${(await report).toFixed(2)} s`);
  console.log(`The list of runs: ${(await secondsFor(new URL("/runs", address))).toFixed(2)} s`);
} finally {
  server.kill();
  lock.release();
  db.close();
  rmSync(folder, { recursive: true, force: true });
}
