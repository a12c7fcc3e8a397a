import { describe, expect, it } from "vitest";
import { bootstrapInterval } from "./bootstrap.ts";
import { deviation, quantile } from "./descriptive.ts";
import scipy from "./fixtures/scipy-cases.json" with { type: "json" };
import { friedman, meanRanks } from "./friedman.ts";
import { holm } from "./holm.ts";
import { rankItems } from "./ranks.ts";
import { wilcoxon } from "./wilcoxon.ts";

const near = (value) => expect.closeTo(value, 9);
const ranked = (blocks) => blocks.map((block) => rankItems(block, (a, b) => a - b));

describe("wilcoxon", () => {
  it.each(scipy.wilcoxon)("matches SciPy on $name", ({ differences, statistic, p, exact }) => {
    expect(wilcoxon(differences)).toMatchObject({ statistic, p: near(p), exact });
  });

  it("finds no evidence in nothing but zeros", () => {
    expect(wilcoxon([0, 0, 0])).toMatchObject({ p: 1, direction: 0 });
  });
});

describe("friedman", () => {
  it.each(scipy.friedman)("matches SciPy on $name", (reference) => {
    const blocks = ranked(reference.blocks);
    expect(friedman(blocks)).toEqual({ statistic: near(reference.statistic), p: near(reference.p) });
    expect(meanRanks(blocks)).toEqual(reference.meanRanks.map(near));
  });

  it("finds no evidence in nothing but ties", () => {
    expect(friedman(ranked([[4, 4, 4]]))).toEqual({ statistic: 0, p: 1 });
  });
});

describe("holm", () => {
  it("steps down, never lowers a larger p below a smaller one, and stops at 1", () => {
    expect(holm([0.04, 0.01, 0.03, 0.005])).toEqual([0.06, 0.03, 0.06, 0.02].map(near));
    expect(holm([0.7, 0.6])).toEqual([1, 1]);
  });
});

describe("bootstrapInterval", () => {
  const { values, low, high } = scipy.bootstrap;

  it("agrees with SciPy as far as two random streams can", () => {
    expect(bootstrapInterval(values, 200_000, 1)).toEqual([expect.closeTo(low, 2), expect.closeTo(high, 2)]);
  });

  it("depends on the seed alone", () => {
    expect(bootstrapInterval(values, 500, 7)).toEqual(bootstrapInterval(values, 500, 7));
    expect(bootstrapInterval(values, 500, 7)).not.toEqual(bootstrapInterval(values, 500, 8));
  });
});

it("describes a sample", () => {
  expect(deviation([1, 2, 3])).toBe(1);
  expect(deviation([1])).toBeNull();
  expect(quantile([0, 10, 30], 0.75)).toBe(20);
});
