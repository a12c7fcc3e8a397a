import type { Admission, Instance, Patient, Person, Solution } from "@ihtc/model";

/** Someone's time in a room, cut off at the end of the horizon. */
export interface Stay {
  readonly person: Person;
  readonly role: "patient" | "occupant";
  readonly room: number;
  readonly firstDay: number;
  /** The first day on which the bed is free again. */
  readonly endDay: number;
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

/** A solution, arranged as the constraints look at it. */
export interface Schedule {
  readonly instance: Instance;
  /** One for each admitted patient. */
  readonly surgeries: readonly Surgery[];
  readonly notAdmitted: readonly Patient[];
  readonly stays: readonly Stay[];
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
  const stay = (person: Person, role: Stay["role"], room: number, firstDay: number): Stay => ({
    person,
    role,
    room,
    firstDay,
    endDay: Math.min(firstDay + person.lengthOfStay, instance.days),
  });
  const stays = [
    ...instance.occupants.map((occupant) => stay(occupant, "occupant", occupant.room, 0)),
    ...surgeries.map(({ patient, room, day }) => stay(patient, "patient", room, day)),
  ];

  const roomDays = instance.rooms.map(({ id, capacity }) =>
    Array.from({ length: instance.days }, (_, day): RoomDay => {
      const shifts = instance.shiftTypes.map((_, shift) => ({ shift, listings: [] }));
      return { room: id, capacity, day, stays: [], shifts };
    }),
  );
  for (const stay of stays) {
    for (let day = stay.firstDay; day < stay.endDay; day++) roomDays[stay.room][day].stays.push(stay);
  }
  for (const { nurse, day, shift, room } of solution.assignments)
    roomDays[room][day].shifts[shift].listings.push(nurse);

  const notAdmitted = instance.patients.filter((_, index) => !solution.admissions[index]);
  return { instance, surgeries, notAdmitted, stays, roomDays };
}

/** The position of a shift in a person's per-shift lists. */
export function shiftOfStay(instance: Instance, stay: Stay, day: number, shift: number): number {
  return (day - stay.firstDay) * instance.shiftTypes.length + shift;
}
