// The time and memory that the CLI takes to refuse input past each limit.
// Run after a build: node scripts/measure-limits.js

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { cli, root } from "./workspace/run.js";

const NEARLY_32_MB = 32 * 2 ** 20 - 1000;
const ward = JSON.parse(readFileSync(join(root, "examples/instances/ward1.json"), "utf8"));

/** @type {<T>(count: number, make: (index: number) => T) => T[]} */
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
/** @type {(unit: string, bytes?: number) => string} */
const filled = (unit, bytes = NEARLY_32_MB) => unit.repeat(bytes / unit.length);
/** @type {(list: { id: string }[], count: number) => object[]} */
const padded = (list, count) => many(count, (index) => list[index] ?? { ...list[0], id: `x${index}` });
/** @type {(sheet: string) => Uint8Array} */
const workbook = (sheet) =>
  zipSync({
    "xl/workbook.xml": strToU8('<sheet r:id="a"/>'),
    "xl/_rels/workbook.xml.rels": strToU8('<Relationship Id="a" Target="a.xml"/>'),
    "xl/a.xml": strToU8(`<sheetData>${sheet}</sheetData>`),
  });

const VALIDATE = ["validate", "input", "input"];
const SWEEP = ["sweep", "input", "--dry-run"];
const SWEEP_OF_INPUT = ["sweep", "of-input.yaml", "--dry-run"];
const IMPORT = ["import", "input", "--sweep", "large"];

/** @type {[name: string, args: string[], content: () => string | Uint8Array][]} */
const CASES = [
  ["file size", VALIDATE, () => " ".repeat(40e6)],
  ["JSON nesting", VALIDATE, () => filled("[")],
  ["JSON nesting after blank lines", VALIDATE, () => filled("\r\n") + "[".repeat(99)],
  ["JSON values", VALIDATE, () => `[${filled("{},")}0]`],
  ["JSON keys", VALIDATE, () => `{${many(2e6, (index) => `"${index}k":0`)}}`],
  ["JSON comments", VALIDATE, () => filled("/**/")],
  ["JSON values, not in UTF-8", VALIDATE, () => Buffer.from(`[${filled('"é",\r\n')}0]`, "latin1")],
  ["days", VALIDATE, () => JSON.stringify({ ...ward, days: 1e9 })],
  ["patients", VALIDATE, () => JSON.stringify({ ...ward, patients: many(990_000, () => ({})) })],
  [
    "patients × nurses",
    VALIDATE,
    () =>
      JSON.stringify({ ...ward, patients: padded(ward.patients, 10_000), nurses: padded(ward.nurses, 5000) }),
  ],
  ["YAML size", SWEEP, () => filled("a: b\n")],
  ["YAML nesting", SWEEP, () => `a: [${filled("1,", 130_000)}${"[".repeat(99)}`],
  ["YAML aliases", SWEEP, () => `a: &a [${filled("1,", 130_000)}]\nb: [${"*a,".repeat(99)}]`],
  ["runs", SWEEP, () => "{name: a, instances: [ward.json], seeds: 1e9, moves: 1, configs: [{name: a}]}"],
  [
    "unpacked size",
    SWEEP_OF_INPUT,
    () =>
      zipSync(Object.fromEntries(many(5, (index) => [`${index}.json`, new Uint8Array(3e7)])), { level: 1 }),
  ],
  ["table rows", IMPORT, () => filled("a,1\n")],
  ["workbook rows", IMPORT, () => workbook(filled("<row><c><v>1</v></c></row>"))],
  ["workbook cells", IMPORT, () => workbook(`<row>${filled("<c><v>1</v></c>")}</row>`)],
];

// A child's peak starts from its parent's, which here is large; Linux's VmHWM does not.
const REPORT_PEAK = `import fs from "node:fs"; process.on("exit", () => fs.writeSync(3, fs.readFileSync("/proc/self/status")))`;

const cwd = mkdtempSync(join(tmpdir(), "ihtc-limits-"));
process.on("exit", () => rmSync(cwd, { recursive: true }));
writeFileSync(join(cwd, "ward.json"), JSON.stringify(ward));
writeFileSync(
  join(cwd, "of-input.yaml"),
  "{name: a, instances: [input], seeds: 1, moves: 1, configs: [{name: a}]}",
);

for (const [name, args, content] of CASES) {
  writeFileSync(join(cwd, "input"), content());
  const started = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ["--import", `data:text/javascript,${REPORT_PEAK}`, cli, ...args],
    {
      cwd,
      stdio: ["ignore", "ignore", "pipe", "pipe"],
    },
  );
  const seconds = (performance.now() - started) / 1000;
  const megabytes = Number(/VmHWM:\s*(\d+)/.exec(String(output[3]))?.[1]) / 1024;
  const refused = status === 2 && /limit|must be|at most/.test(String(output[2]));
  if (!refused || seconds > 2 || !(megabytes <= 300)) process.exitCode = 1;
  console.log(
    `${name.padEnd(32)}${seconds.toFixed(2)} s ${megabytes.toFixed(0).padStart(4)} MB  ${String(output[2]).trim()}`,
  );
}
