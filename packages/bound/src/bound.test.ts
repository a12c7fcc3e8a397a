import { generateWithSolution } from "@ihtc/model";
import { validate } from "@ihtc/validator";
import { expect, it } from "vitest";
import { optimum, tiny } from "../../ward/src/testing/tiny-wards.ts";
import { lowerBound } from "./bound.ts";

it.each([1, 2])("never exceeds the optimum of tiny ward %i", async (seed) => {
  const instance = tiny(seed);
  const best = optimum(instance);
  const result = await lowerBound(instance);
  expect(result).toMatchObject({ solved: true, infeasible: false });
  expect(result.bound).toBeLessThanOrEqual(best);
  expect(result.bound).toBeGreaterThan(0);
});

it("is the optimum where one patient has the ward and its best nurse alone", async () => {
  const { patients, nurses, ...rest } = tiny(5);
  const instance = { ...rest, occupants: [], patients: patients.slice(0, 1), nurses: nurses.slice(0, 1) };
  expect((await lowerBound(instance)).bound).toBe(optimum(instance));
});

it("bounds a ward without patients", async () => {
  const { instance, solution } = generateWithSolution({ patients: 0, days: 3, rooms: 2, occupants: 2 });
  const { bound } = await lowerBound(instance);
  expect(bound).toBeGreaterThan(0);
  expect(bound).toBeLessThanOrEqual(validate(instance, solution).cost);
});

it("proves that too many mandatory patients for the beds is infeasible", async () => {
  const urgent = { mandatory: true, releaseDay: 0, dueDay: 1, surgeryMinutes: 0, incompatibleRooms: [] };
  const patients = tiny(2).patients.map((patient) => ({ ...patient, ...urgent }));
  const instance = { ...tiny(2), patients, occupants: [], rooms: [{ id: "r", capacity: 1 }] };
  expect(await lowerBound(instance)).toMatchObject({ infeasible: true });
});

it.each([[{ timeLimit: 0 }, "positive number of seconds"]])("refuses %j", async (options, message) => {
  await expect(lowerBound(tiny(1), options)).rejects.toThrow(message);
});
