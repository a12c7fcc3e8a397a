// Times `ihtc compare` and `ihtc report`, as whole processes, on made-up databases of 100,000 runs.
// Build first, then: node benchmarks/analysis.js

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { openForWriting } from "../packages/store/dist/index.js";

/** @typedef {{ configs: number, instances: number, seeds: number }} Shape */

/** @type {Shape[]} */
const SHAPES = [
  { configs: 10, instances: 100, seeds: 100 },
  { configs: 40, instances: 250, seeds: 10 },
  { configs: 1000, instances: 20, seeds: 5 },
  { configs: 4, instances: 25_000, seeds: 1 },
];

const CLI = fileURLToPath(new URL("../apps/cli/dist/main.js", import.meta.url));

/**
 * A grid over two parameters. One run in 200 fails, one in 200 is infeasible, and traces have 100 points.
 * @param {string} path
 * @param {Shape} shape
 * @returns {void}
 */
function fill(path, { configs, instances, seeds }) {
  const db = openForWriting(path);
  /** @type {(count: number) => string} */
  const upTo = (count) =>
    `(WITH RECURSIVE numbers(n) AS (VALUES (1) UNION ALL SELECT n + 1 FROM numbers WHERE n < ${count}) SELECT n FROM numbers)`;
  const params = "json_object('heat', (n - 1) / 2, 'share', n % 2)";
  const trace = Array.from({ length: 100 }, (_, step) => [
    0.05 * 1.07 ** step,
    Math.round(10_000 + 30_000 * 0.93 ** step),
  ]);
  db.exec(`BEGIN;
    INSERT INTO sweep (id, name, imported, source) VALUES (1, 'large', 0, 'large.yaml');
    INSERT INTO worker (id, sweep_id, uid, name, host, cpu, node, slots, connected)
      VALUES (1, 1, 'w', 'w', 'host', 'made up', 'none', 1, 0);
    INSERT INTO config (id, sweep_id, name, family, given_params, params, time_limit, threads)
      SELECT n, 1, 'grid-' || n, 'grid', ${params}, ${params}, 60, 1 FROM ${upTo(configs)};
    INSERT INTO instance (id, sweep_id, name, record) SELECT n, 1, 'ward' || n, 10000 FROM ${upTo(instances)};
    INSERT INTO run (config_id, instance_id, seed, status)
      SELECT config.id, instance.id, n, 'done' FROM config, instance, ${upTo(seeds)};
    UPDATE run SET attempt_id = id, status = iif(id % 199 = 0, 'failed', 'done');
    INSERT INTO attempt (id, lease, run_id, number, worker_id, ending, error)
      SELECT id, id, id, 1, 1, iif(status = 'done', 'finished', 'crashed'), iif(status = 'done', NULL, 'out of memory') FROM run;
    INSERT INTO result
      SELECT id, id % 211 > 0, 10000 + config_id + id * id % 307, id % 211 = 0, 60, 0.1, 1e8,
        50, 450, 2000, 100, 900, 20, 3480, 3000 + config_id + id * id % 307
      FROM run WHERE status = 'done';
    INSERT INTO search SELECT run_id, '${JSON.stringify(trace)}', '[]', '{}' FROM result;
    COMMIT`);
  db.close();
}

/**
 * @param {string[]} args
 * @returns {string}
 */
function secondsFor(args) {
  const start = performance.now();
  execFileSync(process.execPath, [CLI, ...args], { maxBuffer: 2 ** 28, stdio: "pipe" });
  return ((performance.now() - start) / 1000).toFixed(1);
}

console.log("| Configs × instances × seeds | `compare` (s) | `report` (s) | Page (MB) |\n|---|--:|--:|--:|");
for (const shape of SHAPES) {
  const folder = mkdtempSync(join(tmpdir(), "ihtc-analysis-"));
  try {
    const [db, page] = [join(folder, "large.db"), join(folder, "report.html")];
    fill(db, shape);
    const times = [secondsFor(["compare", "--db", db]), secondsFor(["report", "--db", db, "-o", page])];
    const megabytes = (statSync(page).size / 1e6).toFixed(2);
    console.log(`| ${[Object.values(shape).join(" × "), ...times, megabytes].join(" | ")} |`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
