import { expect, it } from "vitest";
import { bestPlans, select } from "./selection.ts";

function individual(name, energy, bestCost = null) {
  const best = bestCost === null ? null : { name: `best of ${name}`, violations: 0, cost: bestCost };
  return { plan: { name, prices: `prices of ${name}` }, energy, best };
}

const names = (plans) => plans.map(({ name }) => name);
const plansOf = (individuals) => names(individuals.map(({ plan }) => plan));

it("replaces the worst plans by copies of the best", () => {
  const field = [individual("c", 3), individual("a", 1), individual("d", 4), individual("b", 2)];
  expect(plansOf(select(field, 0))).toEqual(["a", "b", "c", "d"]);
  expect(plansOf(select(field, 0.25))).toEqual(["a", "b", "c", "a"]);
  expect(plansOf(select(field, 0.5))).toEqual(["a", "b", "a", "b"]);
  expect(plansOf(select(field.slice(0, 2), 0.25))).toEqual(["a", "a"]);
  expect(plansOf(select(field.slice(0, 1), 0.5))).toEqual(["c"]);
});

it("never loses the best plan of a loser", () => {
  const next = select([individual("leader", 1, 50), individual("loser", 2, 40)], 0.5);
  expect(names(bestPlans(next))).toEqual(["best of loser", "best of leader"]);
});

it("passes on feasible plans in place of infeasible ones, if there are any", () => {
  expect(bestPlans([individual("a", 1), individual("b", 2, 9)])).toMatchObject([
    { name: "best of b", prices: "prices of b" },
    { name: "best of b", prices: "prices of b" },
  ]);
  expect(names(bestPlans([individual("b", 2), individual("a", 1)]))).toEqual(["a", "b"]);
});
