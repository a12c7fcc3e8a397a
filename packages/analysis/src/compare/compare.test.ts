import { describe, expect, it } from "vitest";
import { experimentOf } from "../testing/experiments.ts";
import { compare } from "./compare.ts";
import { friedmanSentence } from "./tables.ts";

const times = (count, result) => Array.from({ length: count }, (_, at) => result(at));
const compared = (results, options?) => compare(experimentOf(results), options);
const expensive = times(10, () => 1000);
const cheap = times(10, (at) => 990 - at);

describe("a clear difference", () => {
  it("is put in one sentence", () => {
    const { verdict, pairs, friedman, notes } = compared({ default: expensive, hot: cheap });
    expect(verdict).toBe("hot is 1.5% cheaper than default (95% interval 1.3 to 1.6, p = 0.002).");
    expect(pairs).toMatchObject([{ a: "hot", b: "default", wins: 10, ties: 0, losses: 0, p: 2 / 1024 }]);
    expect(friedman).toBeNull();
    expect(notes).toEqual([]);
  });

  it("reads the same when the baseline is the better one", () => {
    const { verdict, pairs } = compared({ default: expensive, hot: cheap }, { baseline: "hot" });
    expect(pairs).toMatchObject([{ a: "default", b: "hot", losses: 10 }]);
    expect(verdict).toBe(compared({ default: expensive, hot: cheap }).verdict);
  });

  it("leads the verdict against a baseline, ahead of an open pair", () => {
    const { verdict } = compared({ default: cheap, same: cheap, hot: expensive }, { baseline: "default" });
    expect(verdict).toMatch(
      /^default is 1\.5% cheaper than hot .* The data cannot tell default from same\.$/,
    );
  });

  it("gets Friedman's test and Holm's correction among three configs", () => {
    const result = compared({ default: expensive, hot: cheap, cold: times(10, (at) => 1010 + at) });
    expect(result.configs.map(({ config, meanRank }) => [config, meanRank])).toEqual([
      ["hot", 1],
      ["default", 2],
      ["cold", 3],
    ]);
    expect(result.friedman).toEqual({ statistic: 20, p: expect.closeTo(Math.exp(-10), 12), instances: 10 });
    expect(result.pairs.map(({ pHolm }) => pHolm)).toEqual(times(3, () => 6 / 1024));
    expect(result.verdict).toMatch(/p = 0\.006\)\. hot is better than cold\.$/);
  });
});

describe("an interval", () => {
  it("takes six instances", () => {
    const { pairs, verdict, notes } = compared({ a: cheap.slice(5), b: expensive.slice(5) });
    expect(pairs[0].interval).toBeNull();
    expect(verdict).not.toContain("interval");
    expect(notes).toEqual(["There is no interval: that takes costs on at least 6 shared instances."]);
    expect(compared({ a: cheap.slice(4), b: expensive.slice(4) }).pairs[0].interval).toHaveLength(2);
  });

  it("counts only the instances on which both have a cost", () => {
    const { pairs, notes } = compared({ a: cheap, b: times(10, (at) => (at < 2 ? 1000 : "failed")) });
    expect(pairs[0].interval).toBeNull();
    expect(notes.join()).toContain("no feasible run on 8 instances");
  });
});

describe("a small p", () => {
  const ordered = (count) =>
    compared({ a: times(count, () => 1), b: times(count, () => 2), c: times(count, () => 3) });

  it("keeps its digits", () => {
    // With two degrees of freedom, the tail of chi-square beyond 2n is exp(-n).
    const comparison = ordered(300);
    expect(comparison.friedman.p / Math.exp(-300)).toBeCloseTo(1, 9);
    expect(friedmanSentence(comparison)).toContain("p = 5.148e-131");
  });

  it("is never zero", () => {
    const comparison = ordered(1600);
    expect(Math.min(comparison.friedman.p, ...comparison.pairs.map(({ p }) => p))).toBeGreaterThan(0);
    expect(friedmanSentence(comparison)).toContain("p < 1e-300");
  });

  it("is called rough on few instances", () => {
    expect(friedmanSentence(ordered(3))).toContain("only a rough one");
  });
});

describe("the data cannot tell", () => {
  it("from many seeds on few instances", () => {
    const { verdict, pairs } = compared({ a: [cheap, cheap], b: [expensive, expensive] });
    expect(pairs[0].p).toBe(0.5);
    expect(verdict).toContain("they differ on only 2 instances, and the test needs at least 6");
  });

  it("from mixed results", () => {
    const { verdict } = compared({ a: times(10, (at) => 995 + at), b: expensive });
    expect(verdict).toContain("a wins on 5 of 10 instances and loses on 4, which could be chance");
  });

  it("from a lead that does not survive the correction", () => {
    const { verdict } = compared({ a: cheap.slice(4), b: expensive.slice(4), c: expensive.slice(4) });
    expect(verdict).toContain("(p = 0.094 with Holm's correction for 3 comparisons)");
  });

  it("from ties alone", () => {
    const { verdict, friedman, notes } = compared({ a: expensive, b: expensive, c: expensive });
    expect(verdict).toContain("they tie on every instance");
    expect(friedman).toMatchObject({ statistic: 0, p: 1 });
    expect(notes).toEqual(["Tied on every instance: a with b, a with c and b with c."]);
  });

  it("without a shared instance", () => {
    expect(compared({ a: [1, []], b: [[], 1] }).verdict).toContain("no instance has a finished run of both");
    expect(compared({ a: ["unfinished"], b: ["unfinished"] }).verdict).toContain(
      "no instance has a finished run",
    );
  });
});

describe("awkward runs", () => {
  it("counts a bad run as worse than any cost", () => {
    const result = compared({
      lucky: times(8, (at) => [1, at % 2 ? "failed" : "infeasible"]),
      steady: times(8, () => [9, 9]),
    });
    expect(result.pairs[0]).toMatchObject({ a: "steady", wins: 8, winsOnFeasibility: 8 });
    expect(result.configs[1]).toMatchObject({ feasible: 8, infeasible: 4, failed: 4 });
    expect(result.verdict).toMatch(
      /^steady is better than lucky .* fewer infeasible or failed runs on 8 .* 800.0% more expensive/,
    );
    expect(result.notes.join()).toMatch(/Infeasible.*4 of lucky.*Failed.*4 of lucky/);
  });

  it("says that a config failed, rather than that the data cannot tell", () => {
    const crash = times(2, () => times(7, () => "failed"));
    expect(compared({ a: [cheap, cheap], crash }).verdict).toBe(
      "a was feasible in all 20 runs and crash failed all 14 runs.",
    );
    const flaky = times(2, () => [1, "infeasible", "failed"]);
    expect(compared({ a: [cheap, cheap], b: [expensive, expensive], flaky }).verdict).toMatch(
      /whether a or b is better.*cheaper\. flaky failed 2 of 6 runs and was infeasible in 2 of 6 runs\.$/,
    );
  });

  it("lets two configs with no feasible run tie", () => {
    expect(compared({ a: ["failed"], b: ["infeasible"] })).toMatchObject({
      pairs: [{ ties: 1, percent: null }],
      verdict: expect.stringContaining("neither has a feasible run"),
    });
  });

  it("names unfinished runs, and the instances that they cost", () => {
    const { notes, pairs } = compared({ a: [[1, "unfinished"], "unfinished"], b: [[2, 2], 2] });
    expect(pairs[0].instances).toBe(1);
    expect(notes.join("\n")).toMatch(
      /left out: 2 of a.*\n.*no finished run on 1 instance \(w2\).*\n.*differs.*\(w1\)/,
    );
  });

  it("ranks the others while one config has not started", () => {
    const { configs } = compared({ late: ["unfinished"], a: [2], b: [1] });
    expect(configs.map(({ meanRank }) => meanRank)).toEqual([1, 2, null]);
  });

  it("lets a cost of zero win, outside the percentages", () => {
    const { pairs, notes } = compared({ a: [0, 0, 50], b: [0, 7, 100] });
    expect(pairs[0]).toMatchObject({ wins: 2, ties: 1, percent: expect.closeTo(100 * (Math.SQRT1_2 - 1)) });
    expect(notes.join()).toContain("zero on 2 instances (w1 and w2)");
  });

  it("names unlike budgets", () => {
    const { notes } = compare(experimentOf({ a: [1], b: [2] }, { a: "9 s × 2 threads" }));
    expect(notes).toContain("The budgets differ: 9 s × 2 threads for a; 1 s × 1 thread for b.");
  });
});

it("falls back on a baseline among very many configs", () => {
  const { pairs, baseline, notes } = compared(Object.fromEntries(times(41, (at) => [`c${at}`, [at + 1]])));
  expect([pairs.length, baseline]).toEqual([40, "c0"]);
  expect(notes.join()).toContain("--baseline");
});

it("refuses one config, and a misspelt baseline", () => {
  expect(() => compared({ a: [1] })).toThrow("at least two configs");
  expect(() => compared({ default: [1], b: [1] }, { baseline: "defualt" })).toThrow(
    'Did you mean "default"?',
  );
});
