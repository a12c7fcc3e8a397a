// The lower bound of each instance that has a schedule in results/records, and the optimality gap between them.
// Run after a build and `ihtc fetch public`: node benchmarks/bounds.js data 30 [i01 i02 ...]

import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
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
let sum = 0;
for (const name of names) {
  const files = [join(folder, `${name}.json`), join(RECORDS, `sol_${name}.json`)];
  const args = [CLI, "bound", ...files, "--time-limit", timeLimit, "--json"];
  const { cost, bound, gap, seconds, solved } = JSON.parse(
    execFileSync(process.execPath, args, { encoding: "utf8" }),
  );
  if (bound > cost) throw new Error(`${name}: the bound ${bound} is above a schedule that costs ${cost}`);
  console.log(
    `| ${name} | ${cost} | ${bound} | ${gap.toFixed(2)} | ${seconds.toFixed(1)} | ${solved ? "yes" : "no"} |`,
  );
  sum += gap;
}
console.log(`\nMean optimality gap: ${(sum / names.length).toFixed(2)}%`);
