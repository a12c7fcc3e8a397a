// Times `ihtc archive` and `ihtc verify` on 100,000 runs. 128 are real, and the rest are copies under
// other seeds. `verify` remembers only 64 solutions, so it scores every copy.
// Build first, then: node benchmarks/verify.js [RUNS] [INSTANCE]

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { changeStore } from "../packages/store/dist/index.js";
import { cli } from "../scripts/workspace/run.js";

const REAL_RUNS = 128;
const EXAMPLE = fileURLToPath(new URL("../examples/instances/ward1.json", import.meta.url));
const TELL_USAGE =
  'data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))';

const runs = Number(process.argv[2] ?? 100_000);
const instance = resolve(process.argv[3] ?? EXAMPLE);
const cwd = mkdtempSync(join(tmpdir(), "ihtc-verify-"));
process.on("exit", () => rmSync(cwd, { recursive: true, force: true }));

/** @param {string[]} args */
function timed(...args) {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", TELL_USAGE, cli, ...args], {
    cwd,
    encoding: "utf8",
  });
  assert.equal(status, 0, stdout + stderr);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr.slice(stderr.lastIndexOf("{")));
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  const processor = ((userCPUTime + systemCPUTime) / 1e6).toFixed(1);
  console.log(
    `ihtc ${args.join(" ")}: ${seconds} s (${processor} s of processor time), ${Math.round(maxRSS / 1024)} MB`,
  );
  return stdout;
}

/** @param {import("../packages/store/dist/index.js").Store} db */
function copyRuns(db) {
  db.exec(`WITH RECURSIVE copy (id) AS (SELECT ${REAL_RUNS + 1} UNION ALL SELECT id + 1 FROM copy WHERE id < ${runs})
    INSERT INTO run (id, config_id, instance_id, seed, status, attempts, attempt_id) SELECT id, 1, 1, id, 'done', 1, id FROM copy`);
  for (const table of ["attempt", "result", "search", "output"]) {
    const own = { id: "run.id", run_id: "run.id", lease: "'lease ' || run.id" };
    const columns = /** @type {(keyof typeof own)[]} */ (
      db.prepare("SELECT name FROM pragma_table_info(?)").pluck().all(table)
    );
    db.exec(`INSERT INTO ${table} SELECT ${columns.map((name) => own[name] ?? `original.${name}`)}
      FROM run JOIN ${table} AS original ON original.run_id = run.id % ${REAL_RUNS} + 1 WHERE run.id > ${REAL_RUNS}`);
  }
}

writeFileSync(
  join(cwd, "study.yaml"),
  JSON.stringify({ instances: [instance], seeds: REAL_RUNS, moves: 1e4 }),
);
spawnSync(process.execPath, [cli, "sweep", "study.yaml", "--db", "study.db"], { cwd });
changeStore(join(cwd, "study.db"), copyRuns);

timed("archive", "--db", "study.db", "-o", "study.zip");
for (const file of ["study.db", "study.zip"]) {
  assert.equal(JSON.parse(timed("verify", file, "--json")).checked, runs);
  console.log(`${file} has ${runs} runs in ${Math.round(statSync(join(cwd, file)).size / 2 ** 20)} MB`);
}
