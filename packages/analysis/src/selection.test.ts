import { expect, it } from "vitest";
import { loadExperiment } from "./load-experiment.ts";
import { query } from "./query/query.ts";
import { addImported, verifiedStore } from "./testing/sweeps.ts";

const [LOW, HIGH] = ["hot[a.b=0.2,c=1]", "hot[a.b=0.4,c=1]"];

function selected(selection) {
  const costs = { i01: 4000, i02: 1300, i10: 21000 };
  const db = verifiedStore({ default: costs, [LOW]: costs, [HIGH]: costs, "h*": costs });
  addImported(db, "teams", { default: { m01: 3400 } });
  const { sweeps, configs, instances, runs } = loadExperiment(db, selection);
  const labels = (list) => list.map(({ label }) => label);
  return {
    sweeps: sweeps.map(({ name }) => name),
    configs: labels(configs),
    instances: labels(instances),
    runs: runs.length,
  };
}

it.each([
  [[LOW], [LOW]],
  [["hot"], [LOW, HIGH]],
  [["hot[*]"], [LOW, HIGH]],
  [["*a.b=0.4,*", HIGH], [HIGH]],
  [["hot[a.b={0.2,0.3},c=?]"], [LOW]],
  [["h*"], ["h*"]],
  [["default"], ["trial/default", "teams/default"]],
  [["teams/*"], ["default"]],
])("--config %j takes %j", (patterns, configs) => {
  expect(selected({ configs: patterns }).configs).toEqual(configs);
});

it.each([
  [["i0*"], ["i01", "i02"]],
  [
    ["i10.json", "m01"],
    ["i10", "m01"],
  ],
  [["i0[2-9]"], ["i02"]],
  [["[!i]0?"], ["m01"]],
])("--instance %j takes %j", (patterns, instances) => {
  expect(selected({ instances: patterns }).instances).toEqual(instances);
});

it("drops a sweep that has nothing of the selection", () => {
  expect(selected({ instances: ["i01"] })).toMatchObject({ sweeps: ["trial"], runs: 4 });
  expect(selected({ configs: ["hot"] })).toMatchObject({ instances: ["i01", "i02", "i10"], runs: 6 });
});

it.each([
  [{ configs: ["hot", "cold*"] }, '--config: "cold*" matches no config. The configs are default, hot['],
  [{ configs: ["t*"] }, "matches no config"],
  [{ configs: ["hot[a.b=0.3,c=1]"] }, "there is no config"],
  [{ instances: ["i0[9-1]"] }, "there is no instance"],
  [{ instances: ["i02("] }, 'Did you mean "i02"?'],
  [{ configs: ["hot"], instances: ["m01"] }, 'there is no instance "m01"'],
])("refuses %j", (selection, message) => {
  expect(() => selected(selection)).toThrow(message);
});

it.each(["summary", "best", "instances", "gaps", "costs", "paper", "failures"])(
  "narrows the table %s",
  (name) => {
    const db = verifiedStore({ kept: { i01: [4000, null], i02: null }, other: { i01: [3900, null] } });
    const { columns, rows } = query(db, name, { configs: ["k*"], instances: ["i01"] });
    expect(JSON.stringify([columns, rows])).toContain("kept");
    expect(JSON.stringify([columns, rows])).not.toMatch(/other|i02/);
  },
);

it("is refused for SQL, which would ignore it", () => {
  const db = verifiedStore({ a: { w: 1 } });
  expect(() => query(db, "SELECT 1", { instances: ["w"] })).toThrow("WHERE instance GLOB");
  expect(() => query(db, "SELECT 1", { excludeOverBudget: true })).toThrow("WHERE NOT over_budget");
});
