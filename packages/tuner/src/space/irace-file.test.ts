import { expect, it } from "vitest";
import { parseIraceParameters } from "./irace-file.ts";
import { Space } from "./space.ts";

it("reads every type, and passes over comments and switches", () => {
  const text = `# name  switch  type  values\r
algorithm "--" c (as, "m,m # as", 'acs') # which one
level     ""   o (low,mid,high)
alpha "--alpha=" r (0.00, 5.00)
rho\t"--rho "\tr,log\t(1e-3, 1)
ants "--ants " i,log (5, 100)`;
  expect(parseIraceParameters(text, "p.txt")).toEqual([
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
])("takes the condition %s to be %s", (condition, expected) => {
  const [{ when }] = parseIraceParameters(`x "" r (0, 1) | ${condition}`, "p.txt");
  expect(when.holds((name) => ({ mode: "tabu", search: "2", size: 10, flag: "TRUE" })[name])).toBe(expected);
});

it.each([
  ["", "it has no parameter"],
  ['a "" r (0, 1)\n[forbidden]\na == 0', "line 2: the section [forbidden] is not supported"],
  ['a "" i (1, "ants")', 'a: a dependent bound, such as "ants", is not supported'],
  ['a "" i (1, "min(b, 5)")', "a dependent bound"],
  ['a "" c,log (1, 2)', "the type c,log is not supported"],
  ['a "" r (0, 1, 2)', "a range has two bounds"],
  ["a r (0, 1)", "a switch in quotes"],
  ['a "" r (0, 1)\na "" r (0, 1)', "a is there twice"],
  ['a "" r (0, 1) | grepl("x", b)', "the function grepl()"],
  ['a "" r (0, 1) | b + 1 > 2', "has +, which is not supported"],
  ['a "" r (0, 1) | b %% 2 == 0', "has %%"],
  ['a "" r (0, 1) | b ==', "ends too early"],
  ['a "" r (0, 1) | b', "b without a comparison"],
  ['a "" r (0, 1) | b == 1', "its condition reads b, which is not in the space"],
  ['a "" r (0, 1) | b > 0\nb "" r (0, 1) | a > 0', "a needs b needs a"],
  ['a "" r,log (0, 1)', "a log scale needs a min above 0"],
  ['a "" i (0, 1.5)', "must be whole numbers"],
  ['a "" r (2, 1)', "must be below its max"],
  ['a "" c (x, x)', "the value x is listed twice"],
])("refuses %j", (text, complaint) => {
  expect(() => new Space(parseIraceParameters(text, "p.txt"))).toThrow(complaint);
});
