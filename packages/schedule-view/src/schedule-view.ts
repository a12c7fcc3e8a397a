import { groupBy } from "@ihtc/basics";
import type { Instance, NurseAssignment, Patient, Person, Solution } from "@ihtc/model";
import {
  arrange,
  type Diff,
  type Finding,
  type NurseChange,
  type Stay,
  type Validation,
  validate,
} from "@ihtc/validator";

/** A patient or an occupant, with or without a bed. */
export interface ShownPerson {
  /** A position in the view's `people`, by which the page refers to them. */
  readonly key: number;
  readonly person: Person;
  /** Null for an occupant. */
  readonly patient: Patient | null;
  readonly stay: Stay | null;
  readonly theater: number | null;
  readonly findings: readonly Finding[];
  /** What differs from the old schedule, in a sentence. */
  readonly change: string | null;
}

export type ShiftInRoom = Omit<NurseAssignment, "nurse">;

export type Changes = Pick<Diff, "patients" | "nurses">;

/** A schedule, arranged for drawing. Every mark on the page comes from the validator's findings. */
export interface ScheduleView {
  readonly instance: Instance;
  readonly validation: Validation;
  readonly people: readonly ShownPerson[];
  readonly staysIn: (room: number, day: number) => readonly Stay[];
  /** The nurse of a room-shift, as a position in the instance's `nurses`. */
  readonly nurseOf: (at: ShiftInRoom) => number | undefined;
  readonly nurseChangeOf: (at: ShiftInRoom) => NurseChange | undefined;
  /** What all nurses' ids start with. A cell of the calendar has room only for the rest. */
  readonly nursePrefix: string;
  /** The findings about one thing on one day, in any shift. */
  readonly findingsOn: (kind: Subject, id: string, day: number) => readonly Finding[];
}

const SUBJECTS = ["room", "nurse", "surgeon", "theater"] as const;
type Subject = (typeof SUBJECTS)[number];

export function arrangeView(instance: Instance, solution: Solution, changes: Changes | null): ScheduleView {
  const validation = validate(instance, solution);
  const about = (role: Stay["role"]) => groupBy(validation.findings, (finding) => finding[role]);
  const [aboutPatient, aboutOccupant] = [about("patient"), about("occupant")];
  const mentions = validation.findings.flatMap((finding) =>
    SUBJECTS.flatMap((kind) =>
      kind in finding ? { finding, key: `${kind} ${finding.day} ${finding[kind]}` } : [],
    ),
  );
  const bySubject = groupBy(mentions, ({ key }) => key);
  const { stays, roomDays } = arrange(instance, solution);
  const stayOf = new Map(stays.map((stay) => [stay.person, stay]));
  const moves = new Map(changes?.patients.map(({ id, message }) => [id, message]));
  const occupants = instance.occupants.map((person) => ({
    person,
    patient: null,
    theater: null,
    findings: aboutOccupant.get(person.id) ?? [],
    change: null,
  }));
  const patients = instance.patients.map((patient, at) => ({
    person: patient,
    patient,
    theater: solution.admissions[at]?.theater ?? null,
    findings: aboutPatient.get(patient.id) ?? [],
    change: moves.get(patient.id) ?? null,
  }));
  const nurseChanges = new Map(
    changes?.nurses.map((one) => [JSON.stringify([one.room, one.day, one.shift]), one]),
  );
  return {
    instance,
    validation,
    people: [...occupants, ...patients].map((shown, key) => ({
      key,
      stay: stayOf.get(shown.person) ?? null,
      ...shown,
    })),
    staysIn: (room, day) => roomDays[room][day].stays,
    nurseOf: ({ room, day, shift }) => roomDays[room][day].shifts[shift].listings.at(-1),
    nurseChangeOf: ({ room, day, shift }) =>
      nurseChanges.get(JSON.stringify([instance.rooms[room].id, day, instance.shiftTypes[shift]])),
    nursePrefix: sharedPrefix(instance.nurses.map(({ id }) => id)),
    findingsOn: (kind, id, day) => bySubject.get(`${kind} ${day} ${id}`)?.map(({ finding }) => finding) ?? [],
  };
}

/** Empty if the ids are short as they are. At least two characters of each are left. */
function sharedPrefix(ids: readonly string[]): string {
  if (ids.every((id) => id.length <= 3)) return "";
  const prefix = [...ids[0]];
  while (prefix.length > 0 && !ids.every((id) => id.slice(0, -2).startsWith(prefix.join("")))) prefix.pop();
  return prefix.join("");
}

export type PersonInBed = ShownPerson & { readonly stay: Stay };

/**
 * The people in a room, bed by bed. A solution names rooms only, and taking stays by their first day needs no more beds
 * than the fullest day does.
 */
export function bedsOf(
  { instance, people }: ScheduleView,
  room: number,
): { name: string; people: PersonInBed[] }[] {
  const { capacity } = instance.rooms[room];
  const inRoom = people.filter((shown): shown is PersonInBed => shown.stay?.room === room);
  const beds = Array.from({ length: Math.max(1, capacity) }, (): PersonInBed[] => []);
  for (const shown of inRoom.sort((a, b) => a.stay.firstDay - b.stay.firstDay)) {
    const free = beds.find((bed) => (bed.at(-1)?.stay.endDay ?? 0) <= shown.stay.firstDay);
    if (free) free.push(shown);
    else beds.push([shown]);
  }
  return beds.map((own, bed) => ({ name: bed < capacity ? `bed ${bed + 1}` : "no bed", people: own }));
}

/** Every shift of a person's stay. */
export function roomShiftsOf({ instance }: ScheduleView, { stay }: ShownPerson): ShiftInRoom[] {
  if (!stay) return [];
  return daysBetween(stay.firstDay, stay.endDay).flatMap((day) =>
    instance.shiftTypes.map((_, shift) => ({ room: stay.room, day, shift })),
  );
}

export function daysBetween(first: number, end: number): number[] {
  return Array.from({ length: end - first }, (_, offset) => first + offset);
}

export function messages(findings: readonly Finding[]): string {
  return findings.map(({ message }) => message).join("\n");
}
