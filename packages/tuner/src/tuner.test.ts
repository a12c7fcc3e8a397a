import { describe, expect, it } from "vitest";
import { insightFrom } from "./insight.ts";
import { parseIraceFile } from "./irace/parameter-file.ts";
import { Space } from "./space/space.ts";
import { whenAmong } from "./space/when.ts";
import { drive, noisySolver, taskOf } from "./testing/simulate.ts";
import { Tuner } from "./tuner.ts";

const x = { name: "x", min: 0, max: 1, default: 0.9 };
const y = { name: "y", min: 0.001, max: 10, log: true, default: 5 };
const idle = { name: "idle", min: 1, max: 50, integer: true, default: 7 };
const bowl = ({ x, y }) => 0.4 * (x - 0.3) ** 2 + 0.01 * Math.log10(y / 0.1) ** 2;
const inStage = (trials, stage) => trials.filter((trial) => trial.stage === stage);

describe("the search", () => {
  it("finds the best setting under noise, and says which parameters mattered", async () => {
    const task = taskOf([idle, y, x], 200);
    const tuner = await drive(new Tuner(task), noisySolver(bowl));
    const best = await tuner.recommend();
    expect(bowl(best)).toBeLessThan(0.002);
    const { importance, progress } = await insightFrom(task.space, tuner.trials, best);
    expect(importance.map(({ param }) => param)).toEqual(["x", "y"]);
    expect(importance[0].percent).toBeGreaterThan(12);
    expect(importance[0].percent).toBeLessThan(28);
    expect(progress[0].percent).toBeGreaterThan(10);
  });

  it("names no parameter when none matters", async () => {
    const task = taskOf([idle, y, x], 150);
    const tuner = await drive(
      new Tuner(task),
      noisySolver(() => 0),
    );
    expect((await insightFrom(task.space, tuner.trials, await tuner.recommend())).importance).toEqual([]);
  });

  it("goes close to a cliff, and not over it", async () => {
    const solver = noisySolver(({ x }) => (x > 0.6 ? null : -0.3 * x));
    const { x: best } = await (await drive(new Tuner(taskOf([x, idle], 150)), solver)).recommend();
    expect(best).toBeGreaterThan(0.55);
    expect(best).toBeLessThanOrEqual(0.6);
  });

  it("repeats settings sooner where runs go bad", async () => {
    const settingsTried = async (loss) => {
      const { trials } = await drive(new Tuner(taskOf([x, y], 200)), noisySolver(loss));
      return new Set(trials.map(({ setting }) => JSON.stringify(setting))).size;
    };
    const withCliff = await settingsTried((setting) => (setting.x < 0.1 ? null : bowl(setting)));
    expect(withCliff).toBeLessThan(0.8 * (await settingsTried(bowl)));
  });

  it("gives a value only to the parameters that are active", async () => {
    const parameters = [
      { name: "heat", min: 0, max: 1, when: whenAmong({ mode: ["annealing"] }) },
      { name: "mode", values: ["tabu", "annealing"] },
    ];
    const solver = noisySolver(({ mode, heat }) => (mode === "tabu" ? 0.03 : (heat - 0.7) ** 2));
    const tuner = await drive(new Tuner(taskOf(parameters, 120)), solver);
    for (const { setting } of tuner.trials) expect("heat" in setting).toBe(setting.mode === "annealing");
    expect((await tuner.recommend()).heat).toBeCloseTo(0.7, 1);
  });

  it("finds categories that help only together, though others look better one by one", async () => {
    const keys = ["a", "b", "c"].map((name) => ({ name, values: [0, 1, 2] }));
    const loss = ({ a, b, c, x }) =>
      0.2 * (x - 0.3) ** 2 + (a + b + c === 6 ? 0 : 0.04 + 0.004 * (a + b + c));
    const tuner = await drive(new Tuner(taskOf([...keys, x], 120)), noisySolver(loss));
    expect(await tuner.recommend()).toMatchObject({ a: 2, b: 2, c: 2 });
  });

  it("never runs a forbidden setting, though the best one is among them", async () => {
    const { parameters, forbidden } = parseIraceFile(
      'a "" i (1, 20)\nb "" i (0, "a")\nc "" r (0, 1)\n[forbidden]\na + b > 20 | c < 0.2',
      "p.txt",
    );
    const task = { ...taskOf([], 100), space: new Space(parameters, forbidden) };
    const tuner = await drive(
      new Tuner(task),
      noisySolver(({ b, c }) => 0.3 * c - 0.02 * b),
    );
    const isAllowed = ({ a, b, c }) => b <= a && a + b <= 20 && c >= 0.2;
    expect(tuner.trials.filter(({ setting }) => !isAllowed(setting))).toEqual([]);
    expect((await tuner.recommend()).b).toBeGreaterThanOrEqual(8);
  });

  it("does not take a crash for an effect on the cost", async () => {
    const task = taskOf([x, idle], 100);
    const solver = noisySolver(({ x }) => 0.2 * x);
    const tuner = await drive(new Tuner(task), (trial) =>
      trial.setting.idle > 30 ? { cost: null, failed: true, spent: 1 } : solver(trial),
    );
    const { importance } = await insightFrom(task.space, tuner.trials, await tuner.recommend());
    expect(importance.map(({ param }) => param)).toEqual(["x"]);
  });

  it.each([
    ["every cost is zero", () => ({ cost: 0, spent: 1 }), true],
    ["no run is feasible", () => ({ cost: null, spent: 1 }), false],
  ])("ends when %s", async (_, solver, hasAnswer) => {
    const tuner = await drive(new Tuner(taskOf([x, y], 60)), solver);
    expect((await tuner.recommend()) !== undefined).toBe(hasAnswer);
    expect(tuner.trials.every(({ setting }) => Object.values(setting).every(Number.isFinite))).toBe(true);
  });
});

describe("the final test", () => {
  it("pairs the winner with the defaults on every test instance, and plays no part in the choice", async () => {
    const solver = noisySolver(bowl);
    const reversed = noisySolver((setting) => -bowl(setting));
    const tuner = await drive(new Tuner(taskOf([x, y], 100, { testInstances: 6 })), (trial) =>
      (trial.stage === "test" ? reversed : solver)(trial),
    );
    const best = await tuner.recommend();
    const test = inStage(tuner.trials, "test");
    const placesOf = (wanted) =>
      test.filter(({ setting }) => setting.x === wanted).map(({ instance, seed }) => [instance, seed]);
    expect(bowl(best)).toBeLessThan(0.01);
    expect(placesOf(best.x)).toEqual(placesOf(x.default));
    expect(
      placesOf(best.x)
        .map(([instance]) => instance)
        .sort(),
    ).toEqual([0, 1, 2, 3, 4, 5]);
    expect(tuner.trials.slice(-test.length)).toEqual(test);
  });

  it("is left out when the defaults win", async () => {
    const mode = { name: "mode", values: ["a", "b", "c"], default: "b" };
    const tuner = await drive(
      new Tuner(taskOf([mode], 60)),
      noisySolver(({ mode }) => (mode === "b" ? 0 : 0.1)),
    );
    expect(await tuner.recommend()).toEqual({ mode: "b" });
    expect(inStage(tuner.trials, "test")).toEqual([]);
  });
});

describe("the budget", () => {
  it.each([1, 2, 3, 7, 20, 33])("of %i runs is kept, and gives an answer", async (runs) => {
    const tuner = await drive(new Tuner(taskOf([x, y], runs)), noisySolver(bowl));
    expect(tuner.trials.length).toBeLessThanOrEqual(runs);
    expect(await tuner.recommend()).toBeDefined();
  });

  it("of time holds even if runs suddenly take the longest that they can", async () => {
    for (const slowFrom of [10, 70, 85, Infinity]) {
      const solver = noisySolver(bowl);
      let runs = 0;
      const budget = { total: 100, mostPerRun: 3, usualPerRun: 2 };
      const { trials } = await drive(new Tuner(taskOf([x, y], 0, { budget })), (trial) => ({
        ...solver(trial),
        spent: runs++ < slowFrom ? 1 : 3,
      }));
      const spent = trials.reduce((sum, { result }) => sum + result.spent, 0);
      expect(spent).toBeLessThanOrEqual(100);
      expect(spent).toBeGreaterThan(85);
    }
  });

  it("holds over restarts in every stage, and no run is asked for twice", async () => {
    const task = taskOf([x, y], 100);
    const solver = noisySolver(bowl);
    let tuner = new Tuner(task);
    for (const results of [10, 40, 24, 6, 10, Infinity]) {
      tuner = await drive(new Tuner(task, structuredClone(tuner.trials)), solver, results);
    }
    const distinct = new Set(
      tuner.trials.map(({ setting, instance, seed }) => JSON.stringify([setting, instance, seed])),
    );
    expect(distinct.size).toBe(tuner.trials.length);
    expect(distinct.size).toBeGreaterThanOrEqual(99);
    expect(distinct.size).toBeLessThanOrEqual(100);
    expect(new Set(inStage(tuner.trials, "test").map(({ setting }) => setting.x)).size).toBe(2);
  });

  it("may grow, and the new winner is tested on fresh seeds", async () => {
    const solver = noisySolver(bowl);
    const { trials: first } = await drive(new Tuner(taskOf([x, y], 60)), solver);
    const { trials } = await drive(new Tuner(taskOf([x, y], 120), first, 2), solver);
    const later = trials.slice(first.length);
    expect([...new Set(later.map(({ stage }) => stage))]).toEqual(["search", "race", "test"]);
    expect(later.filter(({ seed }) => first.some((old) => old.seed === seed))).toEqual([]);
    expect(trials.length).toBeLessThanOrEqual(120);
  });
});
