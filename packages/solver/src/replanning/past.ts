import {
  type Admission,
  fittingPart,
  type Instance,
  type OldSchedule,
  type Person,
  type Solution,
} from "@ihtc/model";

/** Somebody in a room, from a day on. */
export interface Inpatient {
  readonly person: Person;
  readonly room: number;
  readonly day: number;
}

/**
 * The old schedule before `fromDay`. No nurse stands in for one who is gone. But a file must give every
 * admission a room and a theater, so one that is gone is replaced by the one that suits best.
 */
export function pastOf(instance: Instance, old: OldSchedule, fromDay: number): Solution {
  const fitting = fittingPart(instance, old);
  const admissions = fitting.admissions.map((admission) =>
    admission && admission.day < fromDay ? admission : null,
  );
  old.admissions.forEach((admission, patient) => {
    if (!admission || admission.day >= fromDay || admissions[patient]) return;
    const { day } = admission;
    const room =
      typeof admission.room === "number" ? admission.room : spareRoom(instance, admissions, patient, day);
    const theater =
      typeof admission.theater === "number" ? admission.theater : spareTheater(instance, admissions, day);
    if (room >= 0 && theater >= 0) admissions[patient] = { day, room, theater };
  });

  const everyone = inpatients(instance, admissions);
  const lastListings = new Map(
    old.assignments.map((each) => [`${each.room} ${each.day} ${each.shift}`, each]),
  );
  const { assignments } = fittingPart(instance, { admissions, assignments: [...lastListings.values()] });
  return {
    admissions,
    // An empty room was nobody's work, so it is no reason to hold a nurse to a shift that she has lost.
    assignments: assignments.filter(
      ({ nurse, room, day, shift }) =>
        day < fromDay &&
        (instance.nurses[nurse].roster.some((entry) => entry.day === day && entry.shift === shift) ||
          peopleIn(everyone, room, day).length > 0),
    ),
  };
}

/** The occupants, then the admitted patients. */
export function inpatients(
  { occupants, patients }: Instance,
  admissions: Solution["admissions"],
): Inpatient[] {
  return [
    ...occupants.map((person) => ({ person, room: person.room, day: 0 })),
    ...admissions.flatMap((admission, patient) =>
      admission ? { person: patients[patient], room: admission.room, day: admission.day } : [],
    ),
  ];
}

export function peopleIn(everyone: readonly Inpatient[], room: number, day: number): Person[] {
  return everyone
    .filter((one) => one.room === room && one.day <= day && day < one.day + one.person.lengthOfStay)
    .map(({ person }) => person);
}

/** By how much these people break a room's capacity and its rule on gender, on one day. */
export function excessOf(people: readonly Person[], capacity: number): number {
  const ofA = people.filter(({ gender }) => gender === "A").length;
  return Math.max(0, people.length - capacity) + Math.min(ofA, people.length - ofA);
}

function spareRoom(
  instance: Instance,
  admissions: readonly (Admission | null)[],
  patient: number,
  firstDay: number,
): number {
  const everyone = inpatients(instance, admissions);
  const person = instance.patients[patient];
  const added = instance.rooms.map(({ capacity }, room) => {
    let excess = +person.incompatibleRooms.includes(room);
    for (let day = firstDay; day < Math.min(instance.days, firstDay + person.lengthOfStay); day++) {
      const others = peopleIn(everyone, room, day);
      excess += excessOf([...others, person], capacity) - excessOf(others, capacity);
    }
    return excess;
  });
  return added.indexOf(Math.min(...added));
}

function spareTheater(instance: Instance, admissions: readonly (Admission | null)[], day: number): number {
  const free = freeTheaterMinutes(instance, admissions, day);
  return free.indexOf(Math.max(...free));
}

/** Per theater. */
export function freeTheaterMinutes(
  { theaters, patients }: Instance,
  admissions: Solution["admissions"],
  day: number,
): number[] {
  const free = theaters.map(({ availableMinutes }) => availableMinutes[day]);
  admissions.forEach((admission, patient) => {
    if (admission?.day === day) free[admission.theater] -= patients[patient].surgeryMinutes;
  });
  return free;
}
