// irace and Optuna, each in one process that lasts. A line on its input starts a tuning. It then writes
// `run INSTANCE VALUES...` and reads a cost, again and again, and `answer BUDGET VALUES...` for each budget.

import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { instances, PENALTY, randomFor, simulate } from "./surfaces.js";

/**
 * @import { Range, Setting, Surface } from "./surfaces.js"
 * @typedef {(surface: Surface, budgets: number[], repeat: number) => Promise<Setting[]>} Tuner One answer per budget.
 */

/** Optuna's time grows with the square of its trials, and many noisy trials mostly give it a lucky winner. */
const MOST_TRIALS = 200;

/** @param {string} program @param {string} script */
function peer(program, script) {
  const child = spawn(program, [fileURLToPath(new URL(script, import.meta.url))], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    /** @param {string} job @param {number} answerCount @param {Surface} surface @param {number} repeat */
    async tune(job, answerCount, surface, repeat) {
      const random = randomFor(repeat);
      const answers = [];
      child.stdin.write(`${job}\n`);
      while (answers.length < answerCount) {
        const { value: line, done } = await lines.next();
        if (done) throw new Error(`${script} has ended early`);
        const [kind, number, ...values] = line.split("\t");
        const setting = Object.fromEntries(Object.keys(surface.space).map((name, at) => [name, values[at]]));
        if (kind === "answer") answers.push(setting);
        else {
          const instance = Number(number);
          const cost = simulate(surface, setting, instance, random) ?? PENALTY * instances[instance].scale;
          child.stdin.write(`${cost}\n`);
        }
      }
      return answers;
    },
    close: () => child.stdin.end(),
  };
}

/** @param {[string, Range]} entry */
function iraceLine([name, { min, max, log, integer, values, when = {} }]) {
  const type = values ? "c" : `${integer ? "i" : "r"}${log ? ",log" : ""}`;
  const condition = Object.entries(when).map(([parent, value]) => `| ${parent} == "${value}"`);
  return `${name} "" ${type} (${values ?? [min, max]}) ${condition}`;
}

/** Several settings of each peer. The benchmark credits a peer with its best, on each surface and budget. */
export function startPeers() {
  const r = peer("Rscript", "irace-peer.R");
  const python = peer("python3", "optuna-peer.py");

  /** @param {string} test @returns {Tuner} */
  const irace = (test) => async (surface, budgets, repeat) => {
    const answers = [];
    for (const budget of budgets) {
      const job = [instances.length, budget, repeat, test, ...Object.entries(surface.space).map(iraceLine)];
      answers.push(...(await r.tune(job.join("\t"), 1, surface, repeat)));
    }
    return answers;
  };

  /** @param {string} sampler @param {number} runsPerTrial @returns {Tuner} */
  const optuna = (sampler, runsPerTrial) => (surface, allBudgets, repeat) => {
    const budgets = allBudgets.filter((budget) => budget / runsPerTrial <= MOST_TRIALS);
    const scales = instances.map(({ scale }) => scale);
    const job = { space: surface.space, scales, budgets, seed: repeat, runsPerTrial, sampler };
    return python.tune(JSON.stringify(job), budgets.length, surface, repeat);
  };

  return {
    tuners: {
      "irace F-test": irace("F-test"),
      "irace t-test": irace("t-test"),
      "Optuna TPE 3": optuna("tpe", 3),
      "Optuna TPE 6": optuna("tpe", 6),
      "Optuna TPE 12": optuna("tpe", 12),
      "Optuna CMA-ES 6": optuna("cmaes", 6),
    },
    close() {
      r.close();
      python.close();
    },
  };
}
