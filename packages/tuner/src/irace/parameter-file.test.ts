import { RandomSource } from "@ihtc/basics";
import { expect, it } from "vitest";
import { checkCondition } from "../space/check-condition.ts";
import { Space } from "../space/space.ts";
import { parseCondition } from "./formulas.ts";
import { parseIraceFile } from "./parameter-file.ts";

function read(text, warn = () => {}) {
  const { parameters, forbidden } = parseIraceFile(text, "p.txt");
  const space = new Space(parameters, forbidden);
  const conditions = [...parameters.flatMap(({ when }) => when ?? []), ...forbidden];
  for (const condition of conditions) checkCondition(condition, parameters, warn);
  return space;
}

function settingsOf(text) {
  const [space, random] = [read(text), new RandomSource(1)];
  return Array.from({ length: 300 }, () => space.settingAt(space.randomPoint(random)));
}

it("reads every type, and skips comments", () => {
  const text = `# name  switch  type  values\r
algorithm "--" c (as, "m,m # as", 'acs') # which one
level     ""   o (low,mid,high)
alpha "--alpha=" r (0.00, 5.00)
rho\t"--rho "\tr,log\t(1e-3, 1)
ants "--ants " i,log (5, 100)`;
  expect(parseIraceFile(text, "p.txt").parameters).toEqual([
    { name: "algorithm", values: ["as", "m,m # as", "acs"], ordered: false },
    { name: "level", values: ["low", "mid", "high"], ordered: true },
    { name: "alpha", min: 0, max: 5, integer: false, log: false },
    { name: "rho", min: 0.001, max: 1, integer: false, log: true },
    { name: "ants", min: 5, max: 100, integer: true, log: true },
  ]);
});

// As R answers them, where `gone` is NA.
it.each([
  ['mode == "tabu"', true],
  ["mode != 'tabu'", false],
  ["search %in% c(1, 2,3)", true],
  ['mode %in% "tabu"', true],
  ['!mode %in% c("a", "b")', true],
  ['!(mode == "tabu") || size >= 10 && size < -1', false],
  ["size > 5 | size > 50 & size > 60", true],
  ["(size > 5 | size > 50) & size > 60", false],
  ["as.numeric(search) <= 2L", true],
  ["flag == TRUE", true],
  ["gone != 1", false],
  ["!(gone == 1)", false],
  ["gone == 1 || size == 10", true],
  ["!(gone %in% c(1))", true],
  ["is.na(gone)", true],
  ["TRUE", true],
  ['mode >= "medium"', true],
  ['"B" > "a"', true],
  ["search < 10", false],
  ["version == 1.10", false],
  ['version == "1.10"', true],
  ['"1e-04" == 0.0001 & "0.001" == 0.001 & "1e+05" == 100000', true],
  ["size - 2 * 3 == 4 & -2^2 == -4 & -7 %% 3 == 2", true],
  ["round(2.5) + round(1.26, 1) == 3.3", true],
  ["max(1, min(size, 3, 4)) == ceiling(2.1)", true],
  ["search %in% 1:3 & !size %in% 1:3", true],
  ["`2opt` == 2opt", true],
  ["min(gone, 1) == 1", false],
])("takes the condition %s to be %s", (condition, expected) => {
  const values = { mode: "tabu", search: "2", size: 10, flag: "TRUE", version: "1.10", "2opt": "on" };
  expect(parseCondition(condition, (read) => read).holds((name) => values[name])).toBe(expected);
});

it("keeps to bounds that depend on other parameters, and leaves out a parameter whose bound is inactive", () => {
  const settings = settingsOf(`
    rank "" i (1, "min(ants, 10) - 1")
    share "" r (0, rank / 3)
    ants "" i (1, 20) | mode == "ants"
    mode "" c (ants, none)
    [global]
    digits = 2`);
  for (const { mode, ants, rank, share } of settings) {
    if (mode === "none") expect([ants, rank, share]).toEqual([undefined, undefined, undefined]);
    else expect(rank >= 1 && rank < Math.min(ants, 10) && share <= rank / 3).toBe(true);
    expect(String(share)).not.toMatch(/\.\d{3}/);
  }
  expect(new Set(settings.map(({ rank }) => rank)).size).toBe(10);
});

it("draws every setting but the forbidden ones, and tells 1.1 from 1.10", () => {
  const settings = settingsOf('a "" c (1.1, 1.10)\nb "" c (x, y)\n[forbidden]\na == 1.1 & b == "x"');
  expect(new Set(settings.map(({ a, b }) => `${a} ${b}`))).toEqual(new Set(["1.1 y", "1.10 x", "1.10 y"]));
});

it.each([
  ['a %in% c("low", "High")', "and never High"],
  ['a >= "medium"', "high < low < medium"],
])("warns of the condition %s", (condition, words) => {
  const warnings = [];
  read(`a "" o (low, medium, high)\nb "" r (0, 1) | ${condition}`, (message) => warnings.push(message));
  expect(warnings).toEqual([expect.stringContaining(words)]);
});

it.each(["a > 0.5 & a < 0.50001", "n == 77777", "n %% 7 == 3 & a * 2 > 1.9"])(
  "accepts the rare condition %s",
  (condition) => {
    expect(read(`a "" r (0, 1)\nn "" i (1, 1e6)\nb "" r (0, 1) | ${condition}`).parameters).toHaveLength(3);
  },
);

it.each([
  ["", "it has no parameter"],
  ['a "" r (0, 1)\n[other]', "line 2: the sections are [forbidden] and [global]"],
  ['a "" r (0, 1)\n[global]\nseed = 1', "line 3: [global] takes only digits"],
  ['a "" r (0.001, 1)\n[global]\ndigits = 2', "need more than 2 decimal places"],
  ['a "" r (0, 1)\n[forbidden]\nb == 0', "b, which is not in the space"],
  ['a "" r (0, 1)\n[forbidden]\na >= 0', "random settings were forbidden"],
  ['a "" c (x, y)\n[forbidden]\na == "X"', "can never hold. a is one of x, y, and never X"],
  ['a "" c (1.0, 2.0)\nb "" r (0, 1) | a == 1.0', 'write "1.0" in quotes'],
  ['a "" i (1, 5)\nb "" r (0, 1) | a > 5', "can never hold. a is from 1 to 5"],
  ['a "" c (x, y)\nb "" i (1, 5) | a == "x"\nc "" r (0, 1) | a == "y" & b > 1', 'active only if a == "x"'],
  ['a "" c (x, y)\nb "" r (0, 1) | a', "can never hold"],
  ['a "" i (1, "ants")', "a: it depends on ants, which is not in the space"],
  ['b "" i (1, 5)\na "" i (6, "b")', "never holds two values"],
  ['a "" i (1, 1e18)', "its range is too large"],
  ['a "" c,log (1, 2)', "the type c,log is not supported"],
  ['a "" r (0, 1, 2)', "a range has two bounds"],
  ["a r (0, 1)", "a switch in quotes"],
  ['a "" r (0, 1)\na "" r (0, 1)', "a is there twice"],
  ['a "" r (0, 1) | grepl("x", b)', "grepl() is not supported"],
  ['a "" r (0, 1) | b == c(1, 2)', "c() is not supported there"],
  ['a "" r (0, 1) | log(b, 2) > 1', "log() has 2 arguments, but takes 1"],
  ['a "" r (0, 1) | b = 1', "= is not expected there"],
  ['a "" r (0, 1) | b ==', "ends too early"],
  ['a "" r (0, 1) | b == 1', "it depends on b, which is not in the space"],
  ['a "" r (0, 1) | b > 0\nb "" r (0, 1) | a > 0', "a needs b needs a"],
  ['a "" r,log (0, 1)', "a log scale needs a min above 0"],
  ['a "" i (0, 1.5)', "must be whole numbers"],
  ['a "" r (2, 1)', "must be below its max"],
  ['a "" c (x, x)', "the value x is listed twice"],
])("refuses %j", (text, complaint) => {
  expect(() => read(text)).toThrow(complaint);
});
