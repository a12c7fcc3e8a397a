// Takes a fresh clone to a built one with nothing but Node and npm, and does nothing when all is up to date.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { root, run } from "./run.js";

const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** Standard output belongs to the command that follows the set-up. */
const TO_STDERR = /** @type {import("node:child_process").SpawnSyncOptions} */ ({ stdio: ["ignore", 2, 2] });

/**
 * @param {{ sqlite: boolean }} needs Packing needs no SQLite, which may take a minute to compile.
 * @returns {void}
 */
export function setUp({ sqlite }) {
  checkNodeVersion();
  // From Node-API 10 on, the store uses better-sqlite3 13, which comes compiled.
  const compile = sqlite && Number(process.versions.napi) < 10;
  unlessUpToDate("installed", ["pnpm-lock.yaml", "pnpm-workspace.yaml", process.execPath], () =>
    install(compile),
  );
  if (compile && !sqliteLoads()) {
    console.error(`Building SQLite for Node ${process.versions.node}…`);
    run("pnpm", ["rebuild", "better-sqlite3"], { stdio: "pipe" });
  }
  unlessUpToDate("built", buildPaths(), () => {
    console.error("Building…");
    run("pnpm", ["run", "build"], { stdio: "pipe" });
  });
}

/** @returns {void} */
function checkNodeVersion() {
  if (isSupportedNode(process.versions.node)) return;
  console.error(`ihtc needs Node ${manifest.engines.node}, and this is ${process.versions.node}.`);
  process.exit(2);
}

/**
 * @param {string} version
 * @returns {boolean} Whether a part of `engines`, such as "^20.19.0" or ">=22.12.0", admits it.
 */
export function isSupportedNode(version) {
  return manifest.engines.node.split(" || ").some((/** @type {string} */ part) => {
    const oldest = part.replace(/^\D+/, "");
    const isSameMajor = Number.parseInt(oldest, 10) === Number.parseInt(version, 10);
    return (
      version.localeCompare(oldest, "en", { numeric: true }) >= 0 && (isSameMajor || part.startsWith(">="))
    );
  });
}

/**
 * @param {boolean} compile
 * @returns {void}
 */
function install(compile) {
  console.error(
    `Installing dependencies${compile ? " (compiling SQLite, if need be, takes a minute or two)" : ""}…`,
  );
  const pnpm = ["exec", "--yes", `--package=${manifest.packageManager}`, "--", "pnpm"];
  const flags = [
    "--frozen-lockfile",
    "--prod=false",
    "--config.confirmModulesPurge=false",
    "--loglevel=error",
  ];
  run("npm", [...pnpm, "install", ...flags, ...(compile ? [] : ["--ignore-scripts"])], TO_STDERR);
}

/** @returns {boolean} False if it was never compiled, or for another version of Node. */
function sqliteLoads() {
  try {
    const Database = createRequire(import.meta.url)("better-sqlite3");
    new Database(":memory:").close();
    return true;
  } catch {
    return false;
  }
}

/** @returns {string[]} What the build reads and writes. */
function buildPaths() {
  const packages = ["apps", "packages"].flatMap((group) =>
    readdirSync(join(root, group)).map((name) => join(group, name)),
  );
  const parts = packages.flatMap((folder) =>
    ["package.json", "tsconfig.json", "src", "dist"].map((part) => join(folder, part)),
  );
  return [
    ...parts,
    "package.json",
    "pnpm-lock.yaml",
    "tsconfig.base.json",
    "scripts/bundle.js",
    "scripts/bundle",
    "scripts/bundle-page-script.js",
    "dist",
  ];
}

/**
 * Skips a step whose files are as it last left them. Even a cached build rewrites dist/, from which
 * a sweep in another terminal may be starting its runs.
 * @param {string} name
 * @param {string[]} paths
 * @param {() => void} step
 * @returns {void}
 */
function unlessUpToDate(name, paths, step) {
  const stamp = join(root, "node_modules", `.ihtc-${name}`);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint(paths)) return;
  step();
  writeFileSync(stamp, fingerprint(paths));
}

/**
 * @param {string[]} paths Files and folders.
 * @returns {string}
 */
function fingerprint(paths) {
  const hash = createHash("sha256");
  for (const path of paths.map((given) => resolve(root, given)).filter(existsSync)) {
    const inside = statSync(path).isDirectory()
      ? readdirSync(path, { recursive: true, encoding: "utf8" })
      : [""];
    for (const file of inside.map((name) => join(path, name))) {
      hash.update(`${file} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs}\n`);
    }
  }
  return hash.digest("hex");
}
