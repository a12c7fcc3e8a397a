import type { Instance, Weights } from "@ihtc/model";
import { type PatientChoices, possibleChoices } from "./possibilities.ts";
import type { Replanning } from "./replanning.ts";

/**
 * An instance as flat arrays. Persons are the patients, then the occupants. A `shift` counts from the
 * start of the horizon. Tables are indexed by:
 *
 * - room-day: `room * days + day`
 * - room-shift: `room * shifts + shift`
 * - duty: `shift * nurses + nurse`
 * - admission: `patient * (days + 1) + day`
 */
export interface Ward {
  readonly instance: Instance;
  readonly weights: Weights;
  readonly days: number;
  /** The "day" of a patient who is not admitted. It is the day after the last, so that stay is empty. */
  readonly out: number;
  readonly shiftsPerDay: number;
  readonly shifts: number;
  readonly patients: number;
  readonly persons: number;
  readonly rooms: number;
  /** One more than the instance has: the last is a stand-in for shifts in which nobody works. */
  readonly nurses: number;
  readonly skillLevels: number;

  readonly stay: Int32Array;
  readonly gender: Int32Array;
  readonly age: Int32Array;
  readonly minutes: Int32Array;
  readonly surgeon: Int32Array;
  /** Where each person's shifts begin in `workload` and `skillRequired`. */
  readonly careStart: Int32Array;
  readonly workload: Int32Array;
  readonly skillRequired: Int32Array;

  /** Per patient, the possible days in order. */
  readonly dayChoices: Lists;
  /** Per admission: 1 if the day is possible. `out` is, unless the patient is pinned. */
  readonly isPossibleDay: Uint8Array;
  /** Per `patient * rooms + room`. */
  readonly isPossibleRoom: Uint8Array;

  /** Per shift, the nurses who work in it. */
  readonly onDuty: Lists;
  /** Per duty; `OFF_DUTY` if the nurse does not work then. */
  readonly maxLoad: Int32Array;
  readonly skill: Int32Array;

  /** Null for a ward that is planned from nothing. */
  readonly replanning: Replanning | null;
}

export const OFF_DUTY = -1;

/** List `i` is `items[start[i]]` up to `items[start[i + 1]]`. */
export interface Lists {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

export function flattenWard(
  instance: Instance,
  choices: readonly PatientChoices[] = possibleChoices(instance),
): Ward {
  const { days, patients, rooms } = instance;
  const persons = [...patients, ...instance.occupants];
  const workloads = toLists(persons.map((person) => person.workload));
  const isPossibleDay = new Uint8Array(patients.length * (days + 1));
  const isPossibleRoom = new Uint8Array(patients.length * rooms.length);
  choices.forEach((own, patient) => {
    for (const day of own.days) isPossibleDay[patient * (days + 1) + day] = 1;
    isPossibleDay[patient * (days + 1) + days] = +own.mayWait;
    for (const room of own.rooms) isPossibleRoom[patient * rooms.length + room] = 1;
  });

  return {
    instance,
    weights: instance.weights,
    days,
    out: days,
    shiftsPerDay: instance.shiftTypes.length,
    shifts: days * instance.shiftTypes.length,
    patients: patients.length,
    persons: persons.length,
    rooms: rooms.length,
    nurses: instance.nurses.length + 1,
    skillLevels: instance.skillLevels,
    stay: Int32Array.from(persons, (person) => person.lengthOfStay),
    gender: Int32Array.from(persons, (person) => (person.gender === "A" ? 0 : 1)),
    age: Int32Array.from(persons, (person) => person.ageGroup),
    minutes: Int32Array.from(patients, (patient) => patient.surgeryMinutes),
    surgeon: Int32Array.from(patients, (patient) => patient.surgeon),
    careStart: workloads.start,
    workload: workloads.items,
    skillRequired: toLists(persons.map((person) => person.skillRequired)).items,
    dayChoices: toLists(choices.map((own) => own.days)),
    isPossibleDay,
    isPossibleRoom,
    ...flattenRosters(instance),
    replanning: null,
  };
}

function flattenRosters(instance: Instance): Pick<Ward, "onDuty" | "maxLoad" | "skill"> {
  const shiftsPerDay = instance.shiftTypes.length;
  const standIn = instance.nurses.length;
  const onDuty = Array.from({ length: instance.days * shiftsPerDay }, (): number[] => []);
  const maxLoad = new Int32Array(onDuty.length * (standIn + 1)).fill(OFF_DUTY);
  const enrol = (nurse: number, shift: number, load: number): void => {
    onDuty[shift].push(nurse);
    maxLoad[shift * (standIn + 1) + nurse] = load;
  };
  instance.nurses.forEach(({ roster }, nurse) => {
    for (const entry of roster) enrol(nurse, entry.day * shiftsPerDay + entry.shift, entry.maxLoad);
  });
  onDuty.forEach((team, shift) => {
    if (team.length === 0) enrol(standIn, shift, 0);
  });
  const skill = Int32Array.from([...instance.nurses.map((nurse) => nurse.skill), 0]);
  return { onDuty: toLists(onDuty), maxLoad, skill };
}

function toLists(lists: readonly (readonly number[])[]): Lists {
  const start = startsOf(lists.map((list) => list.length));
  const items = new Int32Array(start[lists.length]);
  for (let i = 0; i < lists.length; i++) items.set(lists[i], start[i]);
  return { start, items };
}

/** Where blocks of these sizes begin when laid end to end, and last where they end. */
export function startsOf(sizes: readonly number[]): Int32Array {
  const start = new Int32Array(sizes.length + 1);
  for (let i = 0; i < sizes.length; i++) start[i + 1] = start[i] + sizes[i];
  return start;
}

/** Beds beyond the number of people do not count. */
export function bedsPerRoom({ instance, persons }: Ward): Int32Array {
  return Int32Array.from(instance.rooms, (room) => Math.min(room.capacity, persons));
}

export function bedsIn(ward: Ward): number {
  return bedsPerRoom(ward).reduce((sum, beds) => sum + beds, 0);
}

/** Tabulates a cost for every possible admission, rounded and kept within 32 bits. */
export function perAdmission(ward: Ward, cost: (patient: number, day: number) => number): Int32Array {
  const table = new Int32Array(ward.patients * (ward.days + 1));
  for (let patient = 0; patient < ward.patients; patient++) {
    for (const day of listAt(ward.dayChoices, patient)) {
      table[patient * (ward.days + 1) + day] = Math.min(2 ** 30, Math.round(cost(patient, day)));
    }
  }
  return table;
}

export function listAt(lists: Lists, index: number): Int32Array {
  return lists.items.subarray(lists.start[index], lists.start[index + 1]);
}

/** An occupant, or a patient whom a pin keeps in. */
export function needsBed({ patients, days, out, isPossibleDay }: Ward, person: number): boolean {
  return person >= patients || isPossibleDay[person * (days + 1) + out] === 0;
}

export function works(ward: Ward, nurse: number, shift: number): boolean {
  return ward.maxLoad[shift * ward.nurses + nurse] !== OFF_DUTY;
}
