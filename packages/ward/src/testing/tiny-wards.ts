import { generateInstance } from "@ihtc/model";
import { validate } from "@ihtc/validator";

function* combinations([choices, ...others]) {
  if (choices === undefined) yield [];
  else for (const rest of combinations(others)) for (const choice of choices) yield [choice, ...rest];
}

/** Tries every admission of every patient with every nurse for every room-shift. */
export function optimum(instance) {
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
export function tiny(seed) {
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
