// The mean regret of ihtc, irace and Optuna on the same surfaces and budgets.
// Build first, and put Rscript with irace and python3 with Optuna and cmaes on the PATH. Then:
//   node benchmarks/tuning/regret.js [--repeats 30] [--first 1] [--only ihtc|peers] [SURFACE...]
// The peers take an hour for all surfaces, so their results are kept in CACHE. Delete it after changing a surface.
// While changing the tuner, use --first 101, so that the surfaces of the published figures take no part in it.

import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { parseArgs } from "node:util";
import { groupBy, sum } from "../../packages/basics/dist/index.js";
import { families } from "./families.js";
import { taskFor, tuneOn } from "./ours.js";
import { startPeers } from "./peers.js";
import { regret, surfaces } from "./surfaces.js";

/**
 * @import { Surface } from "./surfaces.js"
 * @typedef {{ name: string, budgets: number[], surfaceOf: (repeat: number) => Surface }} Case
 * @typedef {{ tuner: string, surface: string, repeat: number, regrets: number[] }} Result By budget.
 */

const CACHE = "results/tuning-peers.jsonl";

const { values: flags, positionals: chosen } = parseArgs({
  allowPositionals: true,
  options: {
    repeats: { type: "string", default: "30" },
    first: { type: "string", default: "1" },
    only: { type: "string" },
  },
});
const repeats = Array.from({ length: Number(flags.repeats) }, (_, at) => Number(flags.first) + at);

/** @type {Case[]} */
const cases = [
  ...Object.entries(surfaces).map(([name, surface]) => ({
    name,
    budgets: [300, 1000],
    surfaceOf: () => surface,
  })),
  ...Object.entries(families).map(([name, surfaceOf]) => ({ name, budgets: [400], surfaceOf })),
].filter(({ name }) => chosen.length === 0 || chosen.includes(name));

/** @param {number[]} values */
const mean = (values) => sum(values) / values.length;

async function peerResults() {
  mkdirSync(dirname(CACHE), { recursive: true });
  const lines = existsSync(CACHE) ? readFileSync(CACHE, "utf8").split("\n").filter(Boolean) : [];
  /** @type {Result[]} */
  const results = lines.map((line) => JSON.parse(line));
  const peers = startPeers();
  for (const repeat of repeats) {
    for (const { name, budgets, surfaceOf } of cases) {
      const surface = surfaceOf(repeat);
      for (const [tuner, tune] of Object.entries(peers.tuners)) {
        if (results.some((old) => old.tuner === tuner && old.surface === name && old.repeat === repeat))
          continue;
        const regrets = (await tune(surface, budgets, repeat)).map((setting) => regret(surface, setting));
        results.push({ tuner, surface: name, repeat, regrets });
        appendFileSync(CACHE, `${JSON.stringify(results.at(-1))}\n`);
      }
    }
  }
  peers.close();
  return results.filter(({ repeat }) => repeats.includes(repeat));
}

/** The peer's setting with the least mean regret. @param {Result[]} results @param {string} peer @param {number} at */
function bestSetting(results, peer, at) {
  const own = results.filter(({ tuner, regrets }) => tuner.startsWith(peer) && at < regrets.length);
  const means = [...groupBy(own, ({ tuner }) => tuner)].map(([tuner, ofSetting]) => ({
    setting: tuner.slice(peer.length + 1),
    regret: mean(ofSetting.map(({ regrets }) => regrets[at])),
  }));
  return means.reduce((a, b) => (b.regret < a.regret ? b : a));
}

/** @param {Case} benchmark @param {number} runs */
async function ourRegret({ surfaceOf }, runs) {
  const regrets = [];
  for (const repeat of repeats) {
    const surface = surfaceOf(repeat);
    const best = await (await tuneOn(surface, taskFor(surface, runs, repeat))).recommend();
    regrets.push(best ? regret(surface, best) : Number.POSITIVE_INFINITY);
  }
  return mean(regrets);
}

const results = flags.only === "ihtc" ? [] : await peerResults();
if (flags.only === "peers") process.exit();
console.log("| Surface | Runs | ihtc | irace | Optuna | ihtc ÷ the better |\n|---|--:|--:|--:|--:|--:|");
for (const benchmark of cases) {
  const ofSurface = results.filter(({ surface }) => surface === benchmark.name);
  for (const [at, runs] of benchmark.budgets.entries()) {
    const ours = await ourRegret(benchmark, runs);
    const cells = [benchmark.name, runs, `${ours.toFixed(3)}%`];
    if (ofSurface.length > 0) {
      const peers = ["irace", "Optuna"].map((peer) => bestSetting(ofSurface, peer, at));
      cells.push(...peers.map((peer) => `${peer.regret.toFixed(2)}% (${peer.setting})`));
      cells.push((ours / Math.min(...peers.map((peer) => peer.regret))).toFixed(2));
    }
    console.log(`| ${cells.join(" | ")} |`);
  }
}
