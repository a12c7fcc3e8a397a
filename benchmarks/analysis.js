// Times `ihtc compare`, `ihtc query costs` and `ihtc report`, as whole processes, on made-up databases of 100,000 runs.
// Build first, then: node benchmarks/analysis.js

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { makeUpDatabase } from "./made-up-database.js";

/** @type {import("./made-up-database.js").Shape[]} */
const SHAPES = [
  { configs: 10, instances: 100, seeds: 100 },
  { configs: 40, instances: 250, seeds: 10 },
  { configs: 1000, instances: 20, seeds: 5 },
  { configs: 4, instances: 25_000, seeds: 1 },
];

const CLI = fileURLToPath(new URL("../apps/cli/dist/main.js", import.meta.url));

/**
 * @param {string[]} args
 * @returns {string}
 */
function secondsFor(args) {
  const start = performance.now();
  execFileSync(process.execPath, [CLI, ...args], { maxBuffer: 2 ** 28, stdio: "pipe" });
  return ((performance.now() - start) / 1000).toFixed(1);
}

console.log(
  "| Configs × instances × seeds | `compare` (s) | `query costs` (s) | `report` (s) | Page (MB) |\n|---|--:|--:|--:|--:|",
);
for (const shape of SHAPES) {
  const folder = mkdtempSync(join(tmpdir(), "ihtc-analysis-"));
  try {
    const [db, page] = [join(folder, "large.db"), join(folder, "report.html")];
    makeUpDatabase(db, shape);
    const times = [
      secondsFor(["compare", "--db", db]),
      secondsFor(["query", "costs", "--db", db]),
      secondsFor(["report", "--db", db, "-o", page]),
    ];
    const megabytes = (statSync(page).size / 1e6).toFixed(2);
    console.log(`| ${[Object.values(shape).join(" × "), ...times, megabytes].join(" | ")} |`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
