// The median regret of ihtc, irace and Optuna on the same surfaces and budgets.
// Build first, install r-cran-irace and python3-optuna, then: node benchmarks/tuning/regret.js [REPEATS]
// The peers take most of an hour, so their results are kept in CACHE. Delete it after changing a surface.

import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { median } from "../../packages/basics/dist/index.js";
import { taskFor, tuneOn } from "./ours.js";
import { startPeers } from "./peers.js";
import { regret, surfaces } from "./surfaces.js";

const CACHE = "results/tuning-peers.jsonl";
const BUDGETS = [300, 1000];
const repeats = Array.from({ length: Number(process.argv[2] ?? 20) }, (_, at) => at + 1);

/** @typedef {{ tuner: string, surface: string, repeat: number, regrets: number[] }} Result By budget. */

async function peerResults() {
  mkdirSync(dirname(CACHE), { recursive: true });
  const lines = existsSync(CACHE) ? readFileSync(CACHE, "utf8").split("\n").filter(Boolean) : [];
  /** @type {Result[]} */
  const results = lines.map((line) => JSON.parse(line));
  const peers = startPeers();
  for (const repeat of repeats) {
    for (const [name, surface] of Object.entries(surfaces)) {
      for (const [tuner, tune] of Object.entries(peers.tuners)) {
        if (results.some((old) => old.tuner === tuner && old.surface === name && old.repeat === repeat))
          continue;
        const regrets = (await tune(surface, BUDGETS, repeat)).map((setting) => regret(surface, setting));
        results.push({ tuner, surface: name, repeat, regrets });
        appendFileSync(CACHE, `${JSON.stringify(results.at(-1))}\n`);
      }
    }
  }
  peers.close();
  return results.filter(({ repeat }) => repeats.includes(repeat));
}

/** The peer's setting with the least median regret. @param {Result[]} results @param {string} peer @param {number} at */
function bestSetting(results, peer, at) {
  const own = results.filter(({ tuner, regrets }) => tuner.startsWith(peer) && at < regrets.length);
  const medians = [...new Set(own.map(({ tuner }) => tuner))].map((name) => ({
    setting: name.slice(peer.length + 1),
    regret: median(own.filter(({ tuner }) => tuner === name).map(({ regrets }) => regrets[at])),
  }));
  return medians.reduce((a, b) => (b.regret < a.regret ? b : a));
}

const results = await peerResults();
const ratios = [];
console.log("| Surface | Runs | ihtc | irace | Optuna | ihtc ÷ the better |\n|---|--:|--:|--:|--:|--:|");
for (const [name, surface] of Object.entries(surfaces)) {
  for (const [at, runs] of BUDGETS.entries()) {
    const regrets = [];
    for (const repeat of repeats) {
      const best = await (await tuneOn(surface, taskFor(surface, runs, repeat))).recommend();
      regrets.push(best ? regret(surface, best) : Number.POSITIVE_INFINITY);
    }
    const ofSurface = results.filter((result) => result.surface === name);
    const peers = ["irace", "Optuna"].map((peer) => bestSetting(ofSurface, peer, at));
    const ratio = median(regrets) / Math.min(...peers.map((peer) => peer.regret));
    ratios.push(ratio);
    const cells = peers.map((peer) => `${peer.regret.toFixed(2)}% (${peer.setting})`);
    console.log(
      `| ${[name, runs, `${median(regrets).toFixed(2)}%`, ...cells, ratio.toFixed(2)].join(" | ")} |`,
    );
  }
}
const geometricMean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
console.log(`\nGeometric mean ${geometricMean.toFixed(2)}, largest ${Math.max(...ratios).toFixed(2)}`);
