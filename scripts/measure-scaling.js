// How reading, validating and the solver's set-up grow from 500 patients to 5,000, and whether the
// larger instance gets a feasible schedule. Run after a build: node scripts/measure-scaling.js [days]

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  formatInstance,
  generateInstance,
  readInstance,
  readSolution,
  solve,
  validate,
  writeSolution,
} from "../dist/index.js";
import { run } from "./workspace/run.js";

const SIZES = [500, 5000];
const REPEATS = 5;

/** @type {Record<string, (ward: string) => () => unknown>} Each prepares, and returns the work to measure. */
const PHASES = {
  reading: (ward) => () => readInstance(ward),
  validating: (ward) => {
    const instance = readInstance(ward);
    return () => validate(instance, readSolution(`${ward}.solution`, instance));
  },
  "solver set-up": (ward) => {
    const instance = readInstance(ward);
    return () => solve(instance, { moves: 1, threads: 1 });
  },
};

const [first = "28", ward] = process.argv.slice(2);
if (first in PHASES) await measureHere(PHASES[first](ward));
else await compareSizes(Number(first));

/**
 * @param {number} days
 * @returns {Promise<void>}
 */
async function compareSizes(days) {
  const folder = mkdtempSync(join(tmpdir(), "ihtc-scaling-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  const wards = SIZES.map((patients) => join(folder, `${patients}.json`));
  for (const [index, patients] of SIZES.entries()) {
    const instance = generateInstance({ patients, days });
    const feasible = new AbortController();
    const { solution, secondsToFeasible } = await solve(instance, {
      timeLimit: 60,
      threads: 1,
      signal: feasible.signal,
      onProgress: ({ cost }) => cost !== null && feasible.abort(),
    });
    console.log(
      `${patients} patients: ${secondsToFeasible === null ? "infeasible" : `feasible after ${secondsToFeasible.toFixed(1)} s`}`,
    );
    writeFileSync(wards[index], formatInstance(instance));
    writeSolution(`${wards[index]}.solution`, instance, solution);
  }

  for (const phase of Object.keys(PHASES)) {
    const [small, large] = wards.map((path) =>
      Array.from({ length: REPEATS }, () =>
        JSON.parse(run(process.execPath, [fileURLToPath(import.meta.url), phase, path], { stdio: "pipe" })),
      ),
    );
    const figures = ["ms", "MB"].map((unit) => {
      const [from, to] = [small, large].map(
        (samples) => samples.map((sample) => sample[unit]).sort((a, b) => a - b)[REPEATS >> 1],
      );
      return `${from.toFixed(0)} to ${to.toFixed(0)} ${unit} (× ${(to / from).toFixed(1)})`;
    });
    console.log(`${phase}: ${figures.join(", ")}`);
  }
}

/**
 * Prints the work's processor time, and by how much it raises this process's resident memory.
 * @param {() => unknown} work
 * @returns {Promise<void>}
 */
async function measureHere(work) {
  const before = { cpu: process.cpuUsage(), bytes: process.memoryUsage.rss() };
  await work();
  const { user, system } = process.cpuUsage(before.cpu);
  console.log(
    JSON.stringify({
      ms: (user + system) / 1000,
      MB: (process.resourceUsage().maxRSS - before.bytes / 1024) / 1024,
    }),
  );
}
