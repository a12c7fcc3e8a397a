import { generateWithSolution } from "@ihtc/model";
import { bedsIn, flattenWard } from "@ihtc/ward";
import { expect, it } from "vitest";
import { bedsFilled, emptyPlan, planFromSolution } from "../state/plan.ts";
import { forecastFrom } from "./forecast.ts";

const { instance, solution } = generateWithSolution({ patients: 120, days: 14, seed: 3 });
const ward = flattenWard(instance);
const busy = planFromSolution(ward, solution);
const total = (table) => table.reduce((sum, cost) => sum + cost, 0);

it("expects every stay to cost at least as much in a busy ward as in an empty one", () => {
  const inEmpty = forecastFrom(ward, emptyPlan(ward)).nursing;
  const inBusy = forecastFrom(ward, busy).nursing;
  expect(inBusy.every((cost, admission) => cost >= inEmpty[admission])).toBe(true);
  expect(total(inBusy)).toBeGreaterThan(total(inEmpty));
});

it("charges for skill only if some nurses lack it", () => {
  const skill = instance.skillLevels - 1;
  const weights = { ...instance.weights, skill: 10, workload: 10, continuity: 0 };
  const forecastWith = (nurses) => forecastFrom(flattenWard({ ...instance, weights, nurses }), busy).nursing;
  expect(total(forecastWith(instance.nurses.map((nurse) => ({ ...nurse, skill }))))).toBe(0);
  expect(total(forecastWith(instance.nurses))).toBeGreaterThan(0);
});

it("holds a few beds back, but none that a plan has filled", () => {
  const large = flattenWard({ ...instance, rooms: instance.rooms.map((room) => ({ ...room, capacity: 4 })) });
  const allAtOnce = { ...busy, day: busy.day.map((_, person) => (person < bedsIn(large) ? 3 : large.out)) };
  const { beds } = forecastFrom(large, allAtOnce);
  expect(bedsFilled(large, allAtOnce)[3]).toBe(bedsIn(large));
  expect(beds[3]).toBe(bedsIn(large));
  expect(beds[0]).toBeLessThan(bedsIn(large));
});
