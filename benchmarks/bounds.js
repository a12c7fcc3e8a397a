// The lower bound of each instance that has a schedule in results/records, and the optimality gap between them.
// Run after a build and `ihtc fetch public`: node benchmarks/bounds.js data 30 [i01 i02 ...]
// A named instance with no such schedule, such as small01, is first solved for ten seconds.

import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const CLI = fileURLToPath(new URL("../apps/cli/dist/main.js", import.meta.url));
const RECORDS = fileURLToPath(new URL("../results/records", import.meta.url));

const [folder, timeLimit, ...chosen] = process.argv.slice(2);
if (timeLimit === undefined) throw new Error("Usage: node benchmarks/bounds.js FOLDER SECONDS [NAME...]");

const recorded = readdirSync(RECORDS).flatMap((file) => file.match(/^sol_(.+)\.json$/)?.[1] ?? []);
const names =
  chosen.length > 0 ? chosen : recorded.filter((name) => existsSync(join(folder, `${name}.json`)));
if (names.length === 0) throw new Error(`${folder} has no instance with a schedule in results/records`);

console.log("| Instance | Cost | Bound | Optimality gap | Seconds | Solved |\n|---|---:|---:|---:|---:|---|");
/** @param {string[]} args */
const ihtc = (...args) => execFileSync(process.execPath, [CLI, ...args], { encoding: "utf8" });
const scratch = mkdtempSync(join(tmpdir(), "ihtc-bounds-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
let sum = 0;
for (const name of names) {
  const instance = join(folder, `${name}.json`);
  const solution = join(recorded.includes(name) ? RECORDS : scratch, `sol_${name}.json`);
  if (!recorded.includes(name)) ihtc("solve", instance, "--time-limit", "10", "-o", solution, "--json");
  const outcome = ihtc("bound", instance, solution, "--time-limit", timeLimit, "--json");
  const { cost, bound, gap, seconds, solved, optimal } = JSON.parse(outcome);
  if (bound > cost) throw new Error(`${name}: the bound ${bound} is above a schedule that costs ${cost}`);
  console.log(
    `| ${name} | ${cost} | ${bound} | ${gap.toFixed(2)} | ${seconds.toFixed(1)} | ${optimal ? "optimal" : solved ? "yes" : "no"} |`,
  );
  sum += gap;
}
console.log(`\nMean optimality gap: ${(sum / names.length).toFixed(2)}%`);
