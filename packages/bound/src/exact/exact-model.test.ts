import { generateInstance, generateWithSolution } from "@ihtc/model";
import { validate } from "@ihtc/validator";
import { flattenWard } from "@ihtc/ward";
import { expect, it } from "vitest";
import { loadIntegerSolver } from "../program/highs.ts";
import { sumAt } from "../program/linear-model.ts";
import { solvedWards } from "../testing/every-schedule.ts";
import { estimateSize, exactModel } from "./exact-model.ts";
import { DECISION, decisionsOf, scheduleFrom } from "./schedule-columns.ts";

const solver = await loadIntegerSolver();
const wards = solvedWards(200);

/** The best solution of the model that has the decisions of `fixed`, if that is given. */
function solveExactly(instance, fixed) {
  const model = exactModel(flattenWard(instance));
  const decisions = fixed ? decisionsOf(instance, fixed) : new Set();
  for (const [column, { name }] of model.columns.entries()) {
    if (decisions.delete(name)) model.exactly("Fixed", [[column, 1]], 1);
  }
  expect([...decisions]).toEqual([]);
  const values = solver({ model }, () => {});
  if (values === "infeasible") return { objective: Infinity };
  const ones = model.columns.filter(({ name }, column) => DECISION.test(name) && values[column] > 0.5);
  const solution = scheduleFrom(instance, new Set(ones.map(({ name }) => name)));
  return { objective: Math.round(sumAt(model.objectiveWith(), values)), ...validate(instance, solution) };
}

it("has the optimum of exhaustive search, or no solution where that finds none", () => {
  for (const { seed, instance, optimum } of wards) {
    const expected = optimum === Infinity ? {} : { feasible: true, cost: optimum };
    expect(solveExactly(instance), `seed ${seed}`).toMatchObject({ objective: optimum, ...expected });
  }
  expect(wards.filter(({ optimum }) => optimum < Infinity).length).toBeGreaterThan(60);
});

it("gives any schedule the validator's cost", () => {
  const tiny = wards.flatMap(({ instance, schedules }) =>
    schedules.length > 0 ? { instance, solution: schedules.reduce((a, b) => (b.cost > a.cost ? b : a)) } : [],
  );
  const generated = [1, 2, 3].map((seed) => generateWithSolution({ patients: 12, days: 5, seed }));
  const charged = new Set();
  for (const { instance, solution } of [...tiny, ...generated]) {
    const { cost, costs } = validate(instance, solution);
    expect(solveExactly(instance, solution)).toMatchObject({ objective: cost, cost });
    for (const [name, part] of Object.entries(costs)) if (part > 0) charged.add(name);
  }
  expect(charged.size).toBe(Object.keys(tiny[0].instance.weights).length);
});

it("has about the size that is estimated", () => {
  const ward = flattenWard(generateInstance({ patients: 30, days: 10 }));
  const { rooms, nursing } = estimateSize(ward);
  const coefficients = exactModel(ward).rows.reduce((count, { columns }) => count + columns.length, 0);
  expect(Math.abs((rooms + nursing) / coefficients - 1)).toBeLessThan(0.1);
});
