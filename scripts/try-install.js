// Installs the last commit as a user would, from a packed tarball and from a git URL, each into an
// empty folder, and runs a solve and a sweep from each. Usage: node scripts/try-install.js [tarball] [git]

import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root, run } from "./workspace/run.js";

const SWEEP =
  "{name: trial, instances: [ward.json], seeds: 2, timeLimit: 2, threads: 1, configs: [{name: default}]}";

const scratch = mkdtempSync(join(tmpdir(), "ihtc-install-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const clone = join(scratch, "clone");
run("git", ["clone", "--quiet", root, clone]);

/** @type {Record<string, () => string>} What to give to `npm install`. */
const SOURCES = {
  tarball: () => {
    run("npm", ["pack", "--loglevel=warn", "--pack-destination", scratch], { cwd: clone, env: process.env });
    return join(scratch, readdirSync(scratch).filter((name) => name.endsWith(".tgz"))[0]);
  },
  git: () => `git+${pathToFileURL(clone)}`,
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES)) {
  assert(name in SOURCES, `${name} is neither tarball nor git`);
  const started = performance.now();
  tryInstall(SOURCES[name](), join(scratch, name));
  console.log(
    `${name}: installed, solved and swept in ${Math.round((performance.now() - started) / 1000)} s`,
  );
}

/**
 * @param {string} source
 * @param {string} cwd
 * @returns {void}
 */
function tryInstall(source, cwd) {
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), '{"private": true}');
  writeFileSync(join(cwd, "sweep.yaml"), SWEEP);
  // With the user's own PATH, so that nothing of this checkout can stand in for what the package lacks.
  const options = { cwd, env: process.env };
  run("npm", ["install", "--no-audit", "--no-fund", source], options);

  /** @type {(...args: string[]) => string} */
  const ihtc = (...args) =>
    run(join(cwd, "node_modules", ".bin", "ihtc"), args, { ...options, stdio: "pipe" });
  ihtc("generate", "--patients", "40", "--days", "14", "-o", "ward.json");
  const solved = JSON.parse(
    ihtc("solve", "ward.json", "--time-limit", "3", "--threads", "2", "-o", "solution.json", "--json"),
  );
  assert.equal(JSON.parse(ihtc("validate", "ward.json", "solution.json", "--json")).cost, solved.cost);
  ihtc("sweep", "sweep.yaml", "--workers", "1");
  const runs = ihtc("query", "SELECT seed FROM runs WHERE feasible ORDER BY seed", "--format", "json");
  assert.deepEqual(JSON.parse(runs), [{ seed: 1 }, { seed: 2 }]);
  // A short search may never call HiGHS, so it is loaded directly, from where the bundle would load it.
  run(process.execPath, ["--input-type=module", "--eval", 'import load from "highs"; await load();'], {
    ...options,
    cwd: join(cwd, "node_modules", "ihtc", "dist"),
  });
}
