import { sum } from "@ihtc/basics";
import {
  fittingPart,
  type Instance,
  type OldAdmission,
  type OldSchedule,
  type Person,
  type Solution,
} from "@ihtc/model";
import { arrange, theaterMinutesLeft, type Vacancy, vacanciesIn } from "@ihtc/validator";

/** Whether an old admission has happened. One from before day 0 has not, since the patient is still waiting. */
export function isPast({ day }: OldAdmission, fromDay: number): boolean {
  return day >= 0 && day < fromDay;
}

/**
 * The old schedule before `fromDay`. No nurse stands in for one who is gone. But a file must give every
 * admission a room and a theater, so one that is gone is replaced by the one that suits best.
 */
export function pastOf(instance: Instance, old: OldSchedule, fromDay: number): Solution {
  const fitting = fittingPart(instance, old);
  const admissions = fitting.admissions.map((admission) =>
    admission && isPast(admission, fromDay) ? admission : null,
  );
  old.admissions.forEach((admission, patient) => {
    if (!admission || !isPast(admission, fromDay) || admissions[patient]) return;
    const { day } = admission;
    const vacancy = vacanciesIn(arrange(instance, { admissions, assignments: [] }))(
      instance.patients[patient],
      day,
    );
    const room = typeof admission.room === "number" ? admission.room : spareRoom(vacancy);
    const theater = typeof admission.theater === "number" ? admission.theater : spareTheater(vacancy);
    if (room >= 0 && theater >= 0) admissions[patient] = { day, room, theater };
  });

  const { roomDays } = arrange(instance, { admissions, assignments: [] });
  const lastListings = new Map(
    old.assignments.map((each) => [`${each.room} ${each.day} ${each.shift}`, each]),
  );
  const { assignments } = fittingPart(instance, { admissions, assignments: [...lastListings.values()] });
  return {
    admissions,
    // An empty room was nobody's work, so its nurse is dropped if that shift has left the roster.
    assignments: assignments.filter(
      ({ nurse, room, day, shift }) =>
        day < fromDay &&
        (instance.nurses[nurse].roster.some((entry) => entry.day === day && entry.shift === shift) ||
          roomDays[room][day].stays.length > 0),
    ),
  };
}

/** By how much these people break a room's capacity and its rule on gender, on one day. */
export function excessOf(people: readonly Person[], capacity: number): number {
  const ofA = people.filter(({ gender }) => gender === "A").length;
  return Math.max(0, people.length - capacity) + Math.min(ofA, people.length - ofA);
}

function spareRoom({ instance, patient, daysIn }: Vacancy): number {
  const added = instance.rooms.map((_, room) => {
    const byDay = daysIn(room).map(({ stays, capacity }) => {
      const others = stays.map(({ person }) => person);
      return excessOf([...others, patient], capacity) - excessOf(others, capacity);
    });
    return +patient.incompatibleRooms.includes(room) + sum(byDay);
  });
  return added.indexOf(Math.min(...added));
}

function spareTheater(vacancy: Vacancy): number {
  const free = vacancy.instance.theaters.map((_, theater) => theaterMinutesLeft(vacancy, theater));
  return free.indexOf(Math.max(...free));
}
