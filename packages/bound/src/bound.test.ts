import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { generateWithSolution } from "@ihtc/model";
import { validate } from "@ihtc/validator";
import { expect, it } from "vitest";
import { tiny } from "../../ward/src/testing/tiny-wards.ts";
import { lowerBound } from "./bound.ts";
import { solvedWards } from "./testing/every-schedule.ts";

it("is the optimum of a tiny ward, and calls only the best schedule optimal", async () => {
  const [{ instance, schedules, optimum }] = solvedWards(30).filter(
    (ward) => ward.optimum < 10_000 && ward.schedules.some(({ cost }) => cost > ward.optimum),
  );
  const best = schedules.find(({ cost }) => cost === optimum);
  const worse = schedules.find(({ cost }) => cost > optimum);
  for (const solution of [undefined, best, worse, { ...best, assignments: [] }]) {
    const expected = { bound: optimum, solved: true, infeasible: false, optimal: solution === best };
    expect(await lowerBound(instance, { solution })).toMatchObject(expected);
  }
});

it("ends its process when it is aborted, and gives what is proven", async () => {
  const children = [];
  const onStart = ({ process: child }) => children.push(child);
  subscribe("child_process", onStart);
  const stop = new AbortController();
  const proving = lowerBound(generateWithSolution({ patients: 200, days: 14 }).instance, {
    signal: stop.signal,
  });
  unsubscribe("child_process", onStart);
  await once(children[0], "message");
  stop.abort();
  expect(await proving).toMatchObject({ solved: false, bound: expect.toSatisfy((bound) => bound > 0) });
  expect(await once(children[0], "exit")).toEqual([null, "SIGKILL"]);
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
