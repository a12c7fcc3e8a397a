// The bundle in dist/, which is what users install. scripts/try-install.js tries the installation itself.

import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { formatInstance, generateInstance } from "../dist/index.js";
import { scratchFolder } from "../packages/disk/src/testing/files.ts";
import { isSupportedNode } from "../scripts/workspace/set-up.js";

const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const read = (path) => readFileSync(inRoot(path), "utf8");
const manifest = JSON.parse(read("package.json"));
const WARD = inRoot("examples/instances/ward1.json");
const TSC = inRoot("node_modules/typescript/bin/tsc");
const DEPENDENCIES = Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies });

/** A project outside the checkout that has the package, and of its dependencies only those named. */
function projectWith(dependencies) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, "node_modules"));
  writeFileSync(join(cwd, "package.json"), '{"type": "module"}');
  for (const path of ["package.json", "dist"])
    cpSync(inRoot(path), join(cwd, "node_modules/ihtc", path), { recursive: true });
  for (const name of dependencies) {
    mkdirSync(dirname(join(cwd, "node_modules", name)), { recursive: true });
    symlinkSync(inRoot(`node_modules/${name}`), join(cwd, "node_modules", name));
  }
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
  expect(await node(TSC, ...flags, "program.ts")).toBe("");
});

test("a program that is given on the command line can start the search's and the bound's threads", async () => {
  const program = `import { bound, generateInstance, solve } from "ihtc";
    const ward = generateInstance({ patients: 5, days: 3 });
    const { cost } = await solve(ward, { moves: 10000, threads: 1 });
    console.log((await bound(ward)).bound <= cost);`;
  expect(await projectWith(["highs"]).node("--input-type=module", "-e", program)).toBe("true\n");
});

test("the library alone loads neither SQLite nor ZeroMQ, and compare loads neither ZeroMQ nor the solver", async () => {
  const { cwd, node } = projectWith(DEPENDENCIES.filter((name) => name.includes("sqlite")));
  const program = `import * as ihtc from "ihtc"; console.log(Object.keys(ihtc).join())`;
  expect(await projectWith([]).node("--input-type=module", "-e", program)).toMatch(/bound,diff,explain/);

  cpSync(inRoot("test/fixtures/released/3c86e08/results.db"), join(cwd, "results.db"));
  const dist = join(cwd, "node_modules/ihtc/dist");
  const ofSolver = readdirSync(dist).filter(
    (file) => file.endsWith(".js") && readFileSync(join(dist, file), "utf8").includes("// packages/solver/"),
  );
  expect(ofSolver.length).toBeGreaterThan(0);
  for (const file of ofSolver) rmSync(join(dist, file));
  expect(await node(join(dist, "main.js"), "compare", "--db", "results.db")).toContain("mean_rank");
});

test("a typed program runs a sweep through ihtc/experiments, and gets the commands' answers", async () => {
  const { cwd, node, ihtc } = projectWith(DEPENDENCIES);
  const configs = [
    { name: "short", moves: 5000 },
    { name: "long", moves: 50_000 },
  ];
  writeFileSync(join(cwd, "trial.json"), JSON.stringify({ instances: [WARD], configs }));
  const program = `
    import { InputError } from "ihtc";
    import { openResults, runSweep } from "ihtc/experiments";
    const outcome = await runSweep("trial.json", { workers: 1 });
    const results = openResults("results/ihtc.db", { onWarning: () => {} });
    const verdict: string = results.compare({ baseline: "short" }).verdict;
    const refusals = [
      // @ts-expect-error
      async () => results.rank({ by: "team" }),
      // @ts-expect-error
      () => runSweep("trial.json", { allow_commands: true }),
      async () => results.query("DELETE FROM run"),
    ].map((call) => call().catch((error) => error instanceof InputError));
    const answers = [results.query("summary"), results.compare(), results.rank()];
    console.log(JSON.stringify({ outcome, verdict, answers, refusals: await Promise.all(refusals) }));
    results.close();`;
  writeFileSync(join(cwd, "program.ts"), program);
  await node(TSC, "--strict", "--module", "nodenext", "--skipLibCheck", "false", "program.ts");
  const { outcome, answers, refusals } = JSON.parse(await node("program.js"));
  expect(outcome).toEqual({ sweep: "trial", done: 2, failed: 0, left: 0 });
  expect(refusals).toEqual([true, true, true]);
  for (const [at, command] of ["query", "compare", "rank"].entries()) {
    expect(answers[at]).toEqual(JSON.parse(await ihtc(command, "--format", "json")));
  }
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
  for (const format of ["PDF", "PNG"]) {
    await ihtc("plot", "gaps", "-o", `gaps.${format}`);
    expect(readFileSync(join(cwd, `gaps.${format}`), "latin1").slice(1, 4)).toBe(format);
  }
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
