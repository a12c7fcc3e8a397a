import type { NurseAssignment, Solution } from "@ihtc/model";
import { listAt, needsBed, type Replanning, type Ward, works } from "@ihtc/ward";

/** In place of a room: the cheapest that can be found. */
export const ANY_ROOM = -1;

/** A copy of the search's state, as it travels between threads. */
export interface Plan {
  /** Per person. */
  readonly day: Int32Array;
  /** `ANY_ROOM` while the beds are one pool. */
  readonly room: Int32Array;
  /** Per room-shift; null while the rooms have no nurses. */
  readonly nurseOf: Int32Array | null;
  /** Per room-day, in the stages that give each room a gender. */
  readonly genders?: Int8Array;
  /** Null for the starting prices. */
  readonly prices: Float64Array | null;
}

/** A plan with nurses and theaters, and its score. */
export interface FinishedPlan extends Plan {
  readonly nurseOf: Int32Array;
  /** Per patient. */
  readonly theater: Int32Array;
  readonly violations: number;
  readonly cost: number;
}

export interface PlanScore {
  readonly violations: number;
  readonly cost: number;
}

export function isBetter(a: PlanScore, b: PlanScore): boolean {
  return (a.violations - b.violations || a.cost - b.cost) < 0;
}

/** Only those who cannot wait, each on the first possible day. */
export function emptyPlan(ward: Ward): Plan {
  const { persons, patients, out, instance } = ward;
  const day = new Int32Array(persons);
  for (let patient = 0; patient < patients; patient++) {
    day[patient] = needsBed(ward, patient) ? listAt(ward.dayChoices, patient)[0] : out;
  }
  const room = new Int32Array(persons).fill(ANY_ROOM);
  instance.occupants.forEach((occupant, index) => {
    room[patients + index] = occupant.room;
  });
  return { day, room, nurseOf: null, prices: null };
}

/** Per room-day. A room keeps the gender of its occupants, and the empty rooms take turns. */
export function firstGenders({ rooms, days, patients, gender, instance }: Ward): Int8Array {
  const genders = new Int8Array(rooms * days).map((_, roomDay) => Math.floor(roomDay / days) % 2);
  instance.occupants.forEach(({ room }, index) => {
    genders.fill(gender[patients + index], room * days, (room + 1) * days);
  });
  return genders;
}

/** Per day. */
export function bedsFilled({ days, stay }: Ward, plan: Plan): Int32Array {
  const filled = new Int32Array(days);
  plan.day.forEach((first, person) => {
    for (let day = first; day < Math.min(days, first + stay[person]); day++) filled[day]++;
  });
  return filled;
}

/** Per room-shift, the first nurse on duty. */
export function firstNurses({ rooms, shifts, onDuty }: Ward): Int32Array {
  return new Int32Array(rooms * shifts).map((_, roomShift) => onDuty.items[onDuty.start[roomShift % shifts]]);
}

/** Keeps what the search can represent: a patient on an impossible day or in an impossible room is left out. */
export function planFromSolution(ward: Ward, solution: Solution): Plan {
  const { days, shifts } = ward;
  const { day, room } = emptyPlan(ward);
  solution.admissions.forEach((admission, patient) => {
    if (admission === null) return;
    if (!ward.isPossibleDay[patient * (days + 1) + admission.day]) return;
    if (!ward.isPossibleRoom[patient * ward.rooms + admission.room]) return;
    day[patient] = admission.day;
    room[patient] = admission.room;
  });
  const nurseOf = firstNurses(ward);
  for (const assignment of solution.assignments) {
    const shift = assignment.day * ward.shiftsPerDay + assignment.shift;
    if (!works(ward, assignment.nurse, shift)) continue;
    nurseOf[assignment.room * shifts + shift] = assignment.nurse;
  }
  return { day, room, nurseOf, prices: null };
}

/** What is still possible of the old plan. A patient who has lost the room keeps the day. */
export function planFromOld(ward: Ward, old: Replanning): Plan {
  const { day, room } = emptyPlan(ward);
  old.day.forEach((oldDay, patient) => {
    if (oldDay >= 0 && ward.isPossibleDay[patient * (ward.days + 1) + oldDay]) day[patient] = oldDay;
    const oldRoom = old.room[patient];
    if (oldRoom >= 0 && ward.isPossibleRoom[patient * ward.rooms + oldRoom]) room[patient] = oldRoom;
  });
  const nurseOf = firstNurses(ward).map((first, roomShift) => {
    const nurse = old.nurseOf[roomShift];
    return nurse >= 0 && works(ward, nurse, roomShift % ward.shifts) ? nurse : first;
  });
  return { day, room, nurseOf, prices: null };
}

/** Lists nurses for the occupied room-shifts only. */
export function solutionFromPlan(ward: Ward, plan: FinishedPlan): Solution {
  const { days, shiftsPerDay } = ward;
  const isOccupied = new Uint8Array(ward.rooms * days);
  for (let person = 0; person < ward.persons; person++) {
    if (plan.day[person] === ward.out) continue;
    const row = plan.room[person] * days;
    isOccupied.fill(1, row + plan.day[person], row + Math.min(days, plan.day[person] + ward.stay[person]));
  }
  const assignments: NurseAssignment[] = [];
  plan.nurseOf.forEach((nurse, roomShift) => {
    const roomDay = Math.floor(roomShift / shiftsPerDay);
    if (!isOccupied[roomDay] || nurse === ward.instance.nurses.length) return;
    const room = Math.floor(roomDay / days);
    assignments.push({ nurse, day: roomDay % days, shift: roomShift % shiftsPerDay, room });
  });
  const admissions = ward.instance.patients.map((_, patient) =>
    plan.day[patient] === ward.out
      ? null
      : { day: plan.day[patient], room: plan.room[patient], theater: plan.theater[patient] },
  );
  return { admissions, assignments };
}
