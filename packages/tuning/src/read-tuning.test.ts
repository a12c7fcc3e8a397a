import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatInstance, generateInstance } from "@ihtc/model";
import { describe, expect, it } from "vitest";
import { project } from "../../harness/src/testing/ward.ts";
import { previewTuning } from "./preview.ts";
import { readTuning } from "./read-tuning.ts";

const COMMAND = 'command: [sh, "{output}", "{a}", "{b}"]\n';

function read(text, { budget = "{ runs: 100 }", limit = "moves: 1000", warnings = [] } = {}) {
  const { folder, spec } = project();
  writeFileSync(join(folder, "other.json"), formatInstance(generateInstance({ patients: 5, days: 7 })));
  writeFileSync(join(folder, "irace.txt"), 'b "" i (1, 9) | a == "x"\na "--a " c (x, y)\n');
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
