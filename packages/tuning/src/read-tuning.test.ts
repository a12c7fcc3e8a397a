import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fillPlaceholders } from "@ihtc/basics";
import { formatInstance, generateInstance } from "@ihtc/model";
import { describe, expect, it } from "vitest";
import { project } from "../../harness/src/testing/ward.ts";
import { previewTuning } from "./preview.ts";
import { readTuning } from "./read-tuning.ts";

const COMMAND = 'command: [sh, "{output}", "{a}", "{b}"]\n';

const OPTIONS = 'command: [sh, "{output}", "{options}"]\n';
const SWITCHES = `mode "--" c (x, y)
2opt "--search 2 --two=" c ("very low", TRUE)
extra " " c (" ", "--q0 1")
size "-n " i (1, 9) | mode == "x"`;

function argumentsOf(tuning, setting) {
  const { command, givenParams } = tuning.configFor("s1", setting);
  return fillPlaceholders(command, givenParams).slice(2);
}

function read(text, { budget = "{ runs: 100 }", limit = "moves: 1000", warnings = [] } = {}) {
  const { folder, spec } = project();
  writeFileSync(join(folder, "other.json"), formatInstance(generateInstance({ patients: 5, days: 7 })));
  writeFileSync(join(folder, "irace.txt"), 'b "" i (1, 9) | a == "x"\na "--a " c (x, y)\n');
  writeFileSync(join(folder, "switches.txt"), SWITCHES);
  writeFileSync(spec, `instances: ward.json\n${limit}\nbudget: ${budget}\n${text}`);
  return readTuning(spec, { onWarning: (message) => warnings.push(message) });
}

describe("the space", () => {
  it("of our solver may be names and globs, which skip what is held fixed", () => {
    const tuning = read("space: [care.*Temperature, care.carryNurses]\nparams: { care.startTemperature: 2 }");
    expect(tuning.task.space.parameters).toMatchObject([
      { name: "care.endTemperature", log: true },
      { name: "care.carryNurses", values: [true, false], default: true },
    ]);
    expect(tuning.configFor("s1", tuning.task.space.defaults).params["care.startTemperature"]).toBe(2);
  });

  it("gives a command its values as they were written, and an inactive parameter as empty text", () => {
    const tuning = read(`${COMMAND}space:
      a: { values: [1.0, 007], default: 7 }
      b: { min: 0, max: 2, default: 1.0, when: { a: 1 } }`);
    const { space } = tuning.task;
    expect(tuning.paramsFor(space.defaults)).toEqual({ a: "007", b: "" });
    expect(space.settingAt(Float64Array.of(0, 0.25))).toEqual({ a: "1.0", b: 0.5 });
  });

  it("tells 3.1 from 3.10 for a command, in values, conditions and what is forbidden", () => {
    const tuning = read(`${COMMAND}forbidden: [{ a: 3.10, b: 1 }]\nspace:
      a: { values: [3.1, 3.10] }
      b: { values: [1, 2], when: { a: 3.10 } }`);
    const { space } = tuning.task;
    expect(space.settingAt(Float64Array.of(0, 0))).toEqual({ a: 3.1 });
    expect([1, 2].map((b) => space.allows({ a: "3.10", b }))).toEqual([false, true]);
    expect(tuning.configFor("s1", { a: "3.10", b: 2 }).params).toEqual({ a: "3.10", b: 2 });
  });

  it("reaches {options} without its inactive parameters", () => {
    const tuning = read(`${OPTIONS}params: { fixed: 1.0 }\nspace:
      a: { values: [true, false] }
      b: { min: 0, max: 2, when: { a: true } }`);
    expect(argumentsOf(tuning, { a: true, b: 1 })).toEqual(["--a", "--b", "1", "--fixed", "1.0"]);
    expect(argumentsOf(tuning, { a: false })).toEqual(["--fixed", "1.0"]);
  });

  it("reaches {options} through the switches of an irace file, in its order", () => {
    const tuning = read(`${OPTIONS}params: { fixed: 3 }\nspace: switches.txt`);
    expect(argumentsOf(tuning, { mode: "x", "2opt": "very low", extra: "--q0 1", size: 4 }).join("|")).toBe(
      "--x|--search|2|--two=very low|--q0|1|-n|4|--fixed|3",
    );
    const own = read('command: [sh, "{output}", "{2opt}", "{size}", "{options}"]\nspace: switches.txt');
    expect(argumentsOf(own, { mode: "y", "2opt": "TRUE", extra: " " })).toEqual(["TRUE", "", "--y"]);
  });

  it("may be an irace file", () => {
    const { space } = read(`${COMMAND}space: irace.txt`).task;
    expect(space.settingAt(Float64Array.of(0, 1))).toEqual({ a: "x", b: 9 });
    expect(space.settingAt(Float64Array.of(1, 1))).toEqual({ a: "y" });
  });

  it("warns if the test cannot show a gain", () => {
    const warnings = [];
    read("space: [ward.share]", { warnings });
    expect(warnings).toEqual([expect.stringContaining("the final test has 1 instance, but needs 6")]);
  });

  it("warns if only some parameters have a default", () => {
    const warnings = [];
    read(`${COMMAND}space: { a: { values: [1, 2], default: 1 }, b: { values: [1, 2] } }`, { warnings });
    expect(warnings).toEqual([expect.stringContaining("there is no default for b")]);
  });
});

const b = (range) => `${COMMAND}space: { a: { values: [x, y] }, b: ${range} }`;

it.each([
  ["space: [care.loyality]", "did you mean care.loyalty?"],
  ["space: [nurse.*]", '"nurse.*" matches no parameter'],
  ["space: {}", "no parameter to tune"],
  ["space: { ward.share: { min: 0, max: 2 } }", "ward.share must be a number from 0 to 0.95"],
  ["space: [ward.share]\nparams: { ward.share: 0.5 }", "also in params"],
  ["space: [ward.share]\nseeds: 3", "seeds"],
  ["space: missing.txt", "missing.txt"],
  ["space: [ward.share]\ntest: ['*.json']", "is also tuned on"],
  [`${COMMAND}space: [a, b]`, "a list of names is for our solver"],
  [`${b("{ values: [1] }")}\nforbidden: [{ a: z }]`, "forbidden: a must be one of x, y, not z"],
  [`${b("{ values: [1] }")}\nforbidden: [{ b: 1 }]`, "random settings were forbidden"],
  [
    "space: [care.carryNurses]\nforbidden: [{ care.carryNurses: true }]",
    "the defaults are a forbidden setting",
  ],
  [b("{ min: 1, max: 1e18, integer: true }"), "b: its range is too large"],
  [b("{ min: 1 }"), "b: give it min and max, or else values"],
  [b("{ min: 1, max: 2, values: [1] }"), "b: it has values"],
  [b("{ min: 1, max: 2, lgo: true }"), "lgo"],
  [b("{ min: 1, max: 2, default: 3 }"), "its default must be a number from 1 to 2, not 3"],
  [b("{ min: 1, max: 2, when: { a: z } }"), "when: a must be one of x, y, not z"],
  [b("{ min: 1, max: 2, when: { c: z } }"), "reads c, which is not in the space"],
  [b("{ min: 1, max: 2 }, c: { values: [1] }"), "its command has no {c}"],
])("refuses %j", (text, complaint) => {
  expect(() => read(text)).toThrow(complaint);
});

it.each([
  ["{}", "give either runs or coreHours"],
  ["{ runs: 5, coreHours: 1 }", "give either runs or coreHours"],
  ["100", "expected { runs: N } or { coreHours: N }"],
  ["{ coreHours: 0.0001 }", "would not cover one run"],
])("refuses the budget %s", (budget, complaint) => {
  expect(() => read("space: [ward.share]", { budget })).toThrow(complaint);
});

it("says how the budget will be spent", () => {
  const stagesOf = (options) =>
    previewTuning(read("space: [ward.share]\ntest: other.json", options), { db: "none.db" }).stages;
  expect(stagesOf({ limit: "timeLimit: 36" })).toEqual([
    { stage: "search", runs: 76, coreHours: expect.closeTo(0.76) },
    { stage: "race", runs: 8, coreHours: expect.closeTo(0.08) },
    { stage: "test", runs: 16, coreHours: expect.closeTo(0.16) },
  ]);
  const untimed = stagesOf({ budget: "{ coreHours: 2 }" });
  expect(untimed.map(({ runs }) => runs)).toEqual([null, null, null]);
  expect(untimed.reduce((sum, { coreHours }) => sum + coreHours, 0)).toBeCloseTo(2);
});
