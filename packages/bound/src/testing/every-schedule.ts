import { validate } from "@ihtc/validator";
import { oddWard, times } from "./odd-wards.ts";

function* everyChoice([choices, ...others]) {
  if (choices === undefined) yield [];
  else for (const rest of everyChoice(others)) for (const choice of choices) yield [choice, ...rest];
}

/** For each occupied room-shift, the nurses who could take it. */
function staffingChoices({ days, shiftTypes, rooms, nurses, occupants, patients }, admissions) {
  const stays = [
    ...occupants.map((occupant) => ({ ...occupant, day: 0 })),
    ...admissions.flatMap((admission, i) => (admission ? [{ ...patients[i], ...admission }] : [])),
  ];
  const roomShifts = everyChoice([[...rooms.keys()], times(days, (day) => day), [...shiftTypes.keys()]]);
  return [...roomShifts]
    .filter(([room, day]) =>
      stays.some((s) => s.room === room && s.day <= day && day < s.day + s.lengthOfStay),
    )
    .map(([room, day, shift]) =>
      nurses.flatMap(({ roster }, nurse) =>
        roster.some((entry) => entry.day === day && entry.shift === shift)
          ? [{ nurse, day, shift, room }]
          : [],
      ),
    );
}

/** Every feasible schedule with its validation, or undefined if there are more than `most`. */
function everySchedule(instance, most) {
  const { days, rooms, theaters, patients } = instance;
  const places = [...everyChoice([times(days, (day) => day), [...rooms.keys()], [...theaters.keys()]])];
  const choices = [null, ...places.map(([day, room, theater]) => ({ day, room, theater }))];
  if (choices.length ** patients.length > most) return undefined;

  const feasible = [...everyChoice(patients.map(() => choices))]
    .map((admissions) => ({ admissions, staffing: staffingChoices(instance, admissions) }))
    .filter(({ staffing }) => staffing.every((nurses) => nurses.length > 0))
    .filter(
      ({ admissions, staffing }) =>
        validate(instance, { admissions, assignments: staffing.map(([first]) => first) }).feasible,
    );
  const sizes = feasible.map(({ staffing }) => staffing.reduce((count, { length }) => count * length, 1));
  if (sizes.reduce((sum, size) => sum + size, 0) > most) return undefined;

  return feasible.flatMap(({ admissions, staffing }) =>
    [...everyChoice(staffing)].map((assignments) => ({
      admissions,
      assignments,
      ...validate(instance, { admissions, assignments }),
    })),
  );
}

/** Odd wards that are small enough to try every schedule. Some have none, and so an infinite optimum. */
export function solvedWards(count) {
  return times(count, (seed) => ({ seed, instance: oddWard(seed) })).flatMap((ward) => {
    const schedules = everySchedule(ward.instance, 1500);
    return schedules ? { ...ward, schedules, optimum: Math.min(...schedules.map(({ cost }) => cost)) } : [];
  });
}
