import { sum } from "@ihtc/basics";
import type { Admission, Instance, Patient, Person, RosterEntry, Solution } from "@ihtc/model";

/** Someone's time in a room, cut off at the end of the horizon. */
export interface Stay {
  readonly person: Person;
  readonly role: "patient" | "occupant";
  readonly room: number;
  readonly firstDay: number;
  /** The first day on which the bed is free again. */
  readonly endDay: number;
  /** Those whom the person meets, each once. */
  readonly nurses: readonly number[];
}

export interface RoomDay {
  readonly room: string;
  readonly capacity: number;
  readonly day: number;
  readonly stays: Stay[];
  readonly shifts: readonly RoomShift[];
}

export interface RoomShift {
  readonly shift: number;
  /** Every nurse who lists this room-shift, in the file's order. The last is its nurse. */
  readonly listings: number[];
}

export interface Surgery extends Admission {
  readonly patient: Patient;
}

/** A shift on a nurse's roster. */
export interface Duty extends RosterEntry {
  readonly nurse: number;
  /** The workload of the nurse's rooms. Every listing of a room carries it. */
  readonly load: number;
}

/** What the constraints look at: a whole schedule, or the part of one that an admission would change. */
export interface SchedulePart {
  readonly instance: Instance;
  /** One for each admitted patient. */
  readonly surgeries: readonly Surgery[];
  readonly notAdmitted: readonly Patient[];
  readonly stays: readonly Stay[];
  readonly roomDayList: readonly RoomDay[];
  readonly duties: readonly Duty[];
}

export interface Schedule extends SchedulePart {
  /** By room, then by day. */
  readonly roomDays: readonly (readonly RoomDay[])[];
}

export function arrange(instance: Instance, solution: Solution): Schedule {
  const surgeries = instance.patients.flatMap((patient, index) => {
    const admission = solution.admissions[index];
    return admission
      ? [{ patient, day: admission.day, room: admission.room, theater: admission.theater }]
      : [];
  });
  const roomDays = instance.rooms.map(({ id, capacity }) =>
    Array.from({ length: instance.days }, (_, day): RoomDay => {
      const shifts = instance.shiftTypes.map((_, shift) => ({ shift, listings: [] }));
      return { room: id, capacity, day, stays: [], shifts };
    }),
  );
  for (const { nurse, day, shift, room } of solution.assignments)
    roomDays[room][day].shifts[shift].listings.push(nurse);

  const checkIn = (person: Person, role: Stay["role"], room: number, day: number): Stay => {
    const days = roomDays[room].slice(day, day + person.lengthOfStay);
    const stay = stayOf(person, role, room, day, days);
    for (const { stays } of days) stays.push(stay);
    return stay;
  };
  const stays = [
    ...instance.occupants.map((occupant) => checkIn(occupant, "occupant", occupant.room, 0)),
    ...surgeries.map(({ patient, room, day }) => checkIn(patient, "patient", room, day)),
  ];
  const notAdmitted = instance.patients.filter((_, index) => !solution.admissions[index]);
  const roomDayList = roomDays.flat();
  return {
    instance,
    surgeries,
    notAdmitted,
    stays,
    roomDays,
    roomDayList,
    duties: dutiesIn(instance, roomDayList),
  };
}

export function stayOf(
  person: Person,
  role: Stay["role"],
  room: number,
  firstDay: number,
  days: readonly RoomDay[],
): Stay {
  return { person, role, room, firstDay, endDay: firstDay + days.length, nurses: nursesIn(days) };
}

/** The nurses of a room on these days, each once. */
export function nursesIn(days: readonly RoomDay[]): number[] {
  const nurses = new Set<number>();
  for (const { shifts } of days) {
    for (const { listings } of shifts) if (listings.length > 0) nurses.add(listings[listings.length - 1]);
  }
  return [...nurses];
}

function dutiesIn(instance: Instance, roomDayList: readonly RoomDay[]): Duty[] {
  const loads = new Map<number, number>();
  for (const { day, stays, shifts } of roomDayList) {
    for (const { shift, listings } of shifts) {
      for (const nurse of listings) {
        const key = dutyKey(instance, nurse, day, shift);
        const load = sum(stays.map((stay) => stay.person.workload[shiftOfStay(instance, stay, day, shift)]));
        loads.set(key, (loads.get(key) ?? 0) + load);
      }
    }
  }
  return instance.nurses.flatMap(({ roster }, nurse) =>
    roster.map(({ day, shift, maxLoad }) => {
      return { nurse, day, shift, maxLoad, load: loads.get(dutyKey(instance, nurse, day, shift)) ?? 0 };
    }),
  );
}

export function dutyKey({ days, shiftTypes }: Instance, nurse: number, day: number, shift: number): number {
  return (nurse * days + day) * shiftTypes.length + shift;
}

/** The position of a shift in a person's per-shift lists. */
export function shiftOfStay(instance: Instance, stay: Stay, day: number, shift: number): number {
  return (day - stay.firstDay) * instance.shiftTypes.length + shift;
}
