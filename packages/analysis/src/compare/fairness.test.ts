import { RandomSource } from "@ihtc/basics";
import { describe, expect, it } from "vitest";
import { loadExperiment } from "../load-experiment.ts";
import { query } from "../query/query.ts";
import { reportData } from "../report/report-data.ts";
import { experimentOf } from "../testing/experiments.ts";
import { ranOn, verifiedStore } from "../testing/sweeps.ts";
import { compare } from "./compare.ts";

const costs = (factor) =>
  Object.fromEntries([1, 2, 3, 4, 5, 6, 7, 8].map((at) => [`w${at}`, factor * 100 + at]));

/** a is clearly cheaper than b. Each is given the conditions of `ranOn`. */
function storeWith(a, b, change = "") {
  const db = verifiedStore({ a: costs(1), b: costs(2) });
  ranOn(ranOn(db, "config = 'a'", a), "config = 'b'", b);
  return db.exec(change);
}
const compared = (...conditions) => compare(loadExperiment(storeWith(...conditions)));
const AS_COMMANDS = `UPDATE config SET command = '["x"]'`;

it.each([
  [
    "another processor",
    {},
    { cpu: "Atom" },
    /unlike machines \(Xeon did 100% of the runs of a, and 0% of those of b/,
  ],
  ["half the speed", { speed: 400 }, { speed: 200 }, /machines of b had only 50% of the speed/],
  ["a quarter of a core", {}, { cpuSeconds: 2.5 }, /b was starved of processor time .*25%/],
  ["three times the threads", { cpuSeconds: 30.3 }, {}, /a used more threads than it declared \(3\.0 times/],
])("calls no winner when one config had %s", (_, a, b, reason) => {
  const { pairs, verdict, notes } = compared(a, b);
  expect(pairs[0]).toMatchObject({ fair: false, wins: 8, unfairBecause: [expect.stringMatching(reason)] });
  expect(verdict).toMatch(/^There is no winner between a and b/);
  expect(verdict).toMatch(reason);
  expect(notes[0]).toMatch(reason);
});

it.each([
  ["like machines", { speed: 400 }, { speed: 380, cpuSeconds: 9.5 }, ""],
  ["a speed that only one config has", { speed: 400 }, {}, ""],
  [
    "a budget in moves",
    { speed: 400 },
    { cpu: "Atom", speed: 100, cpuSeconds: 2 },
    "UPDATE config SET time_limit = NULL, move_limit = 9",
  ],
  [
    "our solver, which starts one thread for a short run",
    {},
    {},
    "UPDATE config SET time_limit = 2, threads = iif(name = 'a', 4, 1)",
  ],
  ["a command that only waits", {}, { cpuSeconds: 0.02 }, AS_COMMANDS],
  ["a command that uses fewer threads than it may", { cpuSeconds: 40 }, {}, `${AS_COMMANDS}, threads = 4`],
])("raises no alarm for %s", (_, a, b, change) => {
  expect(compared(a, b, change)).toMatchObject({
    pairs: [{ fair: true }],
    notes: expect.not.arrayContaining([expect.stringMatching(/fair|timed runs/)]),
    verdict: expect.stringMatching(/^a is .* cheaper/),
  });
});

it("expects our own solver to keep all its threads busy", () => {
  expect(compared({ cpuSeconds: 39 }, {}, "UPDATE config SET threads = 4").verdict).toContain(
    "b was starved",
  );
});

it("sees one slow worker in four, when only one config had it", () => {
  const seeds = (factor) =>
    Object.fromEntries(Object.entries(costs(factor)).map(([name, cost]) => [name, Array(4).fill(cost)]));
  const db = verifiedStore({ a: seeds(1), b: seeds(1.01) });
  ranOn(ranOn(db, "config = 'a' OR seed > 1", { speed: 400 }), "config = 'b' AND seed = 1", { speed: 200 });
  expect(compare(loadExperiment(db)).pairs[0].fair).toBe(false);
});

it("notes starved runs even when both configs had them", () => {
  expect(compared({ cpuSeconds: 2.5 }, { cpuSeconds: 2.5 })).toMatchObject({
    pairs: [{ fair: true }],
    notes: [expect.stringMatching(/starved of processor time.*: 8 of a and 8 of b/)],
  });
});

it("judges each pair by itself", () => {
  const db = verifiedStore({ a: costs(1), b: costs(2), c: costs(3) });
  ranOn(ranOn(db, "config <> 'c'"), "config = 'c'", { cpu: "Atom" });
  const { pairs, verdict } = compare(loadExperiment(db));
  expect(pairs.map(({ fair }) => fair)).toEqual([true, false, false]);
  expect(verdict).toMatch(
    /^a is .* cheaper than b .* The comparison of a with c is not fair: they ran on unlike/,
  );
});

it("says so in the tables, under the paper's table and in the report", () => {
  const db = storeWith({ speed: 400 }, { cpu: "Atom", speed: 200 });
  expect(query(db, "summary").notes[0]).toContain("a with b is not fair");
  expect(query(db, "paper", {}, "latex").legend[0]).toContain("not fair to compare a with b");
  expect(reportData(db)).toMatchObject({
    pairs: [{ fair: false, significant: false }],
    machines: [
      { config: "a", cpu: "Xeon", hosts: ["lab"], speed: 400, runs: 8 },
      { config: "b", cpu: "Atom", speed: 200 },
    ],
  });
});

describe("20 simulated sweeps on two workers", () => {
  /**
   * Half the speed costs 5%, and a run varies by 1%. Runs go to the workers at random, which is worse than what the
   * coordinator does. In every second sweep, a had the first worker alone, and b came later to the second or to both.
   */
  function simulate({ speeds, gainOfB }) {
    const random = new RandomSource(21);
    const noise = (size) => 1 + size * Math.sqrt(3) * random.between(-1, 1);
    return Array.from({ length: 20 }, (_, sweep) => {
      const workers =
        sweep % 2 === 0
          ? [
              [0, 1],
              [0, 1],
            ]
          : [[0], sweep % 4 === 1 ? [1] : [0, 1]];
      const measured = workers.map(() => speeds.map((speed) => speed * noise(0.04)));
      const blank = Array.from({ length: 15 }, () => [1, 1]);
      const experiment = experimentOf({ a: blank, b: blank });
      const runs = experiment.runs.map((run) => {
        const worker = random.pick(workers[run.config]);
        const speed = measured[run.config][worker];
        const cost =
          1000 * (run.instance + 1) * 1.05 ** -Math.log2(speeds[worker]) * (1 - run.config * gainOfB);
        const conditions = { cpu: "Xeon", speed, processorShare: random.between(0.85, 1), threadExcess: 1 };
        return { ...run, cost: cost * noise(0.01), conditions };
      });
      const { pairs, verdict } = compare({ ...experiment, runs });
      return { ...pairs[0], winner: /^(\w) is /.exec(verdict)?.[1] };
    });
  }
  const count = (sweeps, applies) => sweeps.filter(applies).length;

  it("name at most one winner between identical configs, with one worker at half speed", () => {
    const sweeps = simulate({ speeds: [1, 0.5], gainOfB: 0 });
    expect(count(sweeps, ({ pHolm }) => pHolm < 0.05)).toBeGreaterThanOrEqual(8);
    expect(count(sweeps, ({ winner }) => winner)).toBeLessThanOrEqual(1);
  });

  it("find a gain of 2% on like workers, and call at most one unfair", () => {
    const sweeps = simulate({ speeds: [1, 1], gainOfB: 0.02 });
    expect(count(sweeps, ({ fair }) => !fair)).toBeLessThanOrEqual(1);
    expect(count(sweeps, ({ winner }) => winner === "b")).toBeGreaterThanOrEqual(19);
  });
});
