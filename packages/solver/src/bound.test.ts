import { generateInstance } from "@ihtc/model";
import { validate } from "@ihtc/validator";
import { expect, it } from "vitest";
import { lowerBound } from "./bound.ts";
import { solve } from "./solve.ts";
import { withChanged } from "./testing/wards.ts";

function* combinations([choices, ...others]) {
  if (choices === undefined) yield [];
  else for (const rest of combinations(others)) for (const choice of choices) yield [choice, ...rest];
}

/** Tries every admission of every patient with every nurse for every room-shift. */
function optimum(instance) {
  const days = [...Array(instance.days).keys()];
  const rooms = [...instance.rooms.keys()];
  const places = [...combinations([days, rooms, [...instance.theaters.keys()]])];
  const choices = [null, ...places.map(([day, room, theater]) => ({ day, room, theater }))];
  const staffings = [...combinations([days, [...instance.shiftTypes.keys()], rooms])].map(
    ([day, shift, room]) =>
      instance.nurses.flatMap(({ roster }, nurse) =>
        roster.some((entry) => entry.day === day && entry.shift === shift)
          ? [{ nurse, day, shift, room }]
          : [],
      ),
  );
  const allStaffings = [...combinations(staffings)];
  let best = Number.POSITIVE_INFINITY;
  for (const admissions of combinations(instance.patients.map(() => choices))) {
    if (!validate(instance, { admissions, assignments: allStaffings[0] }).feasible) continue;
    for (const assignments of allStaffings)
      best = Math.min(best, validate(instance, { admissions, assignments }).cost);
  }
  return best;
}

/** Two days of two shifts. The first nurse works all four, so one nurse can see a whole stay through. */
function tiny(seed) {
  const instance = generateInstance({
    patients: 3,
    days: 2,
    shifts: 2,
    rooms: 1 + (seed % 2),
    occupants: 1,
    seed,
  });
  const roster = [0, 1].flatMap((day) => [0, 1].map((shift) => ({ day, shift, maxLoad: 4 + seed })));
  const nurses = [
    { id: "always", skill: seed % 3, roster },
    { id: "twice", skill: 2, roster: roster.slice(seed % 3, (seed % 3) + 2) },
  ];
  return { ...instance, nurses };
}

it.each([1, 2, 3, 4, 5, 6])(
  "never exceeds the optimum of tiny ward %i, which the search finds",
  async (seed) => {
    const instance = tiny(seed);
    const best = optimum(instance);
    const result = await lowerBound(instance);
    expect(result).toMatchObject({ solved: true, infeasible: false });
    expect(result.bound).toBeLessThanOrEqual(best);
    expect(result.bound).toBeGreaterThan(0);
    expect((await solve(instance, { moves: 100_000, threads: 1 })).cost).toBe(best);
  },
);

it("is the optimum where one patient has the ward and its best nurse alone", async () => {
  const { patients, nurses, ...rest } = tiny(5);
  const instance = { ...rest, occupants: [], patients: patients.slice(0, 1), nurses: nurses.slice(0, 1) };
  expect((await lowerBound(instance)).bound).toBe(optimum(instance));
});

it("bounds a ward without patients", async () => {
  const instance = generateInstance({ patients: 0, days: 3, rooms: 2, occupants: 2 });
  const { bound } = await lowerBound(instance);
  expect(bound).toBeGreaterThan(0);
  expect(bound).toBeLessThanOrEqual((await solve(instance, { moves: 50_000, threads: 1 })).cost);
});

it("proves that too many mandatory patients for the beds is infeasible", async () => {
  let instance = { ...tiny(2), occupants: [], rooms: [{ id: "r", capacity: 1 }] };
  const urgent = { mandatory: true, releaseDay: 0, dueDay: 1, surgeryMinutes: 0, incompatibleRooms: [] };
  for (const patient of [0, 1, 2]) instance = withChanged(instance, "patients", patient, urgent);
  expect(await lowerBound(instance)).toMatchObject({ infeasible: true });
});
