// The bundle in dist/, which is what users install. scripts/try-install.js tries the installation itself.

import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { scratchFolder } from "../apps/cli/src/testing/run-cli.ts";
import { formatInstance, generateInstance } from "../dist/index.js";
import { isSupportedNode } from "../scripts/workspace/set-up.js";

const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const read = (path) => readFileSync(inRoot(path), "utf8");
const manifest = JSON.parse(read("package.json"));
const WARD = inRoot("examples/instances/ward1.json");
const DEPENDENCIES = Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies });

/** A project outside the checkout that has the package, and of its dependencies only those named. */
function projectWith(dependencies) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, "node_modules"));
  writeFileSync(join(cwd, "package.json"), '{"type": "module"}');
  for (const path of ["package.json", "dist"])
    cpSync(inRoot(path), join(cwd, "node_modules/ihtc", path), { recursive: true });
  for (const name of dependencies)
    symlinkSync(inRoot(`node_modules/${name}`), join(cwd, "node_modules", name));
  const node = async (...args) => (await promisify(execFile)(process.execPath, args, { cwd })).stdout;
  return { cwd, node, ihtc: (...args) => node(join("node_modules/ihtc", manifest.bin.ihtc), ...args) };
}

test("validate runs without ZeroMQ, SQLite and HiGHS", async () => {
  const { ihtc } = projectWith([]);
  const files = ["instance", "solution"].map((name) => inRoot(`test/fixtures/inputs/${name}.json`));
  expect(await ihtc("validate", ...files)).toContain("Total cost = 310");
  expect(await ihtc("--version")).toBe(`${manifest.version}\n`);
});

test("the library's example runs, and is the one in the docs", async () => {
  const { cwd, node, ihtc } = projectWith(DEPENDENCIES);
  cpSync(inRoot("examples/library.js"), join(cwd, "library.js"));
  const output = await node("library.js", WARD, "solution.json");
  const { cost } = JSON.parse(await ihtc("validate", WARD, "solution.json", "--json"));
  expect(output.split("\n")[0]).toBe(`feasible, cost ${cost}`);
  expect(read("docs/library.md")).toContain(read("examples/library.js"));
});

test("the library's types stand alone, and catch a mistake", async () => {
  const { cwd, node } = projectWith([]);
  const program = `
    import { readInstance, solve, type Validation, validate } from "ihtc";
    const instance = readInstance("ward.json");
    export const result: Validation = validate(instance, (await solve(instance, { seed: 1 })).solution);
    // @ts-expect-error
    await solve(instance, { seed: "one" });`;
  writeFileSync(join(cwd, "program.ts"), program);
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--skipLibCheck", "false"];
  expect(await node(inRoot("node_modules/typescript/bin/tsc"), ...flags, "program.ts")).toBe("");
});

test("the bundle finds HiGHS for a bound", async () => {
  const { ihtc } = projectWith(["highs"]);
  const instance = inRoot("test/fixtures/inputs/instance.json");
  const { bound } = JSON.parse(await ihtc("bound", instance, "--json"));
  expect(bound).toBeGreaterThan(0);
  expect(bound).toBeLessThanOrEqual(310);
});

test("the bundle runs a sweep, and reports on it", async () => {
  const { cwd, ihtc } = projectWith(DEPENDENCIES);
  const spec = {
    name: "bundled",
    instances: [WARD],
    seeds: 1,
    moves: 200_000,
    threads: 1,
    configs: [{ name: "default" }],
  };
  writeFileSync(join(cwd, "sweep.json"), JSON.stringify(spec));
  await ihtc("sweep", "sweep.json", "--workers", "1");
  expect(await ihtc("query", "SELECT status, feasible FROM runs", "--format", "csv")).toMatch(/^done,1/m);
  await ihtc("report", "-o", "report.html");
  expect(readFileSync(join(cwd, "report.html"), "utf8")).toContain("<svg");
});

test("the example instances are the generator's, as examples/README.md says", () => {
  for (let n = 1; n <= 8; n++) {
    const generated = formatInstance(generateInstance({ patients: 30 + 10 * n, days: 14, seed: n }));
    expect(read(`examples/instances/ward${n}.json`) === generated, `ward${n}`).toBe(true);
  }
});

test("engines admits only versions of Node that can require an ES module, as yargs does", () => {
  const versions = ["18.20.8", "20.9.0", "20.19.0", "21.7.3", "22.11.0", "22.12.0", "24.1.0"];
  expect(versions.filter(isSupportedNode)).toEqual(["20.19.0", "22.12.0", "24.1.0"]);
});
