// Tunings whose database is merged, renamed and deleted from. A worker in this process makes their runs quick.

import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { tune } from "../../apps/library/src/experiments/run.ts";
import { compare, loadExperiment, query } from "../../packages/analysis/dist/index.js";
import { InputError, RandomSource } from "../../packages/basics/dist/index.js";
import { planner } from "../../packages/harness/src/testing/planned.ts";
import { RawWorker } from "../../packages/harness/src/testing/raw-worker.ts";
import { project, ward } from "../../packages/harness/src/testing/ward.ts";
import {
  changeStore,
  deletePart,
  mergeDatabases,
  readStore,
  renamePart,
} from "../../packages/store/dist/index.js";

const NAME = "trial";
const select = (db, sql) => readStore(db, (store) => store.prepare(sql).all());
const rename = (db, config, to) => changeStore(db, (store) => renamePart(store, { sweep: NAME, config }, to));
const remove = (db, config) => changeStore(db, (store) => deletePart(store, { sweep: NAME, config }));

/** Its solver is feasible where x is above 0.5, which the default is not. */
function tuning() {
  const trial = project({
    name: NAME,
    instances: ["w?.json"],
    command: ["true", "{output}", "{options}"],
    space: { x: { min: 0, max: 1, default: 0.1 } },
  });
  for (let weight = 1; weight <= 6; weight++) {
    const instance = JSON.parse(ward.instanceFile);
    instance.weights.patient_delay = weight;
    writeFileSync(join(trial.folder, `w${weight}.json`), JSON.stringify(instance));
  }

  async function work(endpoint, results, stop) {
    const worker = new RawWorker(endpoint, { allowsCommands: true });
    for (let done = 0; done < results; done++) {
      const job = await worker.takeJob();
      await worker.report(job, {}, gzipSync(job.params.x > 0.5 ? ward.solutionFile : ward.infeasibleFile));
    }
    stop.abort();
  }

  let starts = 0;
  return {
    at: (name) => join(trial.folder, name),
    /** Runs the tuning to its end, or stops it after this many results. */
    run(db, runs, results = Infinity) {
      trial.edit({ budget: { runs } });
      const [stop, listen] = [new AbortController(), `ipc://${trial.folder}/${starts++}`];
      // The worker is left waiting for a job when the tuning ends.
      work(listen, results, stop).catch(() => {});
      return tune(trial.spec, { db, workers: 0, listen, signal: stop.signal, onWarning: () => {} });
    },
  };
}

function expectSound(db, outcome, budget) {
  const trials = select(db, "SELECT * FROM trials JOIN runs USING (run_id) ORDER BY trial");
  expect(outcome).toMatchObject({ finished: true, runs: trials.length });
  expect(trials.map(({ trial, status }) => [trial, status])).toEqual(trials.map((_, at) => [at + 1, "done"]));
  expect(select(db, "SELECT 1 FROM runs")).toHaveLength(trials.length);
  expect(trials.length).toBeLessThanOrEqual(budget);
  expect(trials.length).toBeGreaterThanOrEqual(budget - 3);
  const { verdict, configs } = readStore(db, (store) => compare(loadExperiment(store)));
  expect(configs.map(({ config }) => config)).toEqual([outcome.best.config, expect.any(String)]);
  expect(outcome.verdict).toContain(verdict);
}

test("a raised tuning is stopped, merged into a new database, finished, and merged into its first copy", async () => {
  const { at, run } = tuning();
  await run(at("a.db"), 40);
  mergeDatabases(at("first.db"), [at("a.db")]);
  expect(await run(at("a.db"), 80, 10)).toMatchObject({ finished: false });
  mergeDatabases(at("b.db"), [at("a.db")]);
  const outcome = await run(at("b.db"), 80);
  expect(outcome).toMatchObject({ improved: true, best: { config: "tuned-40" } });
  expectSound(at("b.db"), outcome, 80);

  mergeDatabases(at("first.db"), [at("b.db"), at("a.db")]);
  expectSound(at("first.db"), outcome, 80);
  expect(await run(at("first.db"), 80)).toEqual(outcome);

  rename(at("b.db"), "tuned-40", "winner");
  expectSound(at("b.db"), await run(at("b.db"), 80), 80);
  const summary = readStore(at("b.db"), (store) => query(store, "summary"));
  expect([...summary.rows].map((row) => row[1])).toEqual(["winner", "default-40"]);
  expect(() => remove(at("b.db"), "s3")).toThrow(
    "is a tuning, whose budget and answer depend on all its runs",
  );

  const plain = planner({ name: NAME });
  plain.plan();
  expect(() => mergeDatabases(at("b.db"), [plain.db])).toThrow("a tuning here, but a plain sweep there");
  expect(() => mergeDatabases(plain.db, [at("b.db")])).toThrow("a plain sweep here, but a tuning there");
}, 120_000);

test.each([1, 2, 3])(
  "any upkeep (seed %i) is refused, or leaves a tuning that ends well",
  async (seed) => {
    const { at, run } = tuning();
    const random = new RandomSource(seed);
    const copies = [at("a.db"), at("b.db")];
    let budget = 24;
    const someConfig = (db) => random.pick(select(db, "SELECT config FROM configs").slice(-4))?.config;
    const steps = [
      (db) => run(db, budget),
      (db) => run(db, budget, random.integer(1, 20)),
      (db) => {
        budget += random.pick([2, 16]);
        return run(db, budget, random.integer(1, 20));
      },
      (db) =>
        mergeDatabases(
          copies.find((other) => other !== db),
          [db],
        ),
      (db) =>
        rename(
          db,
          someConfig(db),
          random.pick(["tuned", "default", "s1", `s${random.integer(10, 30)}`, "mine"]),
        ),
      (db) => remove(db, random.chance(0.9) ? someConfig(db) : undefined),
    ];
    const contents = () =>
      copies.map(
        (db) =>
          existsSync(db) && ["sweeps", "runs", "trials"].map((view) => select(db, `SELECT * FROM ${view}`)),
      );

    await run(copies[0], budget, 12);
    mergeDatabases(copies[1], [copies[0]]);
    for (const step of [...random.order(steps.length), ...random.order(steps.length)]) {
      const before = contents();
      try {
        await steps[step](random.pick(copies));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(contents()).toEqual(before);
      }
    }
    for (const db of copies) expectSound(db, await run(db, budget), budget);
  },
  120_000,
);
