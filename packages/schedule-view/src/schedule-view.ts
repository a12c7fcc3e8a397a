import type { Instance, Patient, Person, Solution } from "@ihtc/model";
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
export interface Guest {
  /** A position in the view's `guests`, by which the page refers to them. */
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

export type Changes = Pick<Diff, "patients" | "nurses">;

/** A schedule, arranged for drawing. Every mark on the page comes from the validator's findings. */
export interface ScheduleView {
  readonly instance: Instance;
  readonly validation: Validation;
  readonly guests: readonly Guest[];
  readonly staysIn: (room: number, day: number) => readonly Stay[];
  /** The nurse of a room-shift, as a position in the instance's `nurses`. */
  readonly nurseOf: (room: number, day: number, shift: number) => number | undefined;
  readonly nurseChangeOf: (room: number, day: number, shift: number) => NurseChange | undefined;
  /** What all nurses' ids start with. A cell of the calendar has room only for the rest. */
  readonly nursePrefix: string;
  /** The findings about one thing on one day, in any shift. */
  readonly findingsOn: (kind: Subject, id: string, day: number) => readonly Finding[];
}

const SUBJECTS = ["room", "nurse", "surgeon", "theater"] as const;
type Subject = (typeof SUBJECTS)[number];

export function arrangeView(instance: Instance, solution: Solution, changes: Changes | null): ScheduleView {
  const validation = validate(instance, solution);
  const findings = indexFindings(validation.findings);
  const { stays, roomDays } = arrange(instance, solution);
  const stayOf = new Map(stays.map((stay) => [stay.person, stay]));
  const moves = new Map(changes?.patients.map(({ id, message }) => [id, message]));
  const occupants = instance.occupants.map((person) => ({
    person,
    patient: null,
    theater: null,
    findings: findings.get(`occupant ${person.id}`) ?? [],
    change: null,
  }));
  const patients = instance.patients.map((patient, at) => ({
    person: patient,
    patient,
    theater: solution.admissions[at]?.theater ?? null,
    findings: findings.get(`patient ${patient.id}`) ?? [],
    change: moves.get(patient.id) ?? null,
  }));
  const handovers = new Map(
    changes?.nurses.map((one) => [JSON.stringify([one.room, one.day, one.shift]), one]),
  );
  return {
    instance,
    validation,
    guests: [...occupants, ...patients].map((guest, key) => ({
      key,
      stay: stayOf.get(guest.person) ?? null,
      ...guest,
    })),
    staysIn: (room, day) => roomDays[room][day].stays,
    nurseOf: (room, day, shift) => roomDays[room][day].shifts[shift].listings.at(-1),
    nurseChangeOf: (room, day, shift) =>
      handovers.get(JSON.stringify([instance.rooms[room].id, day, instance.shiftTypes[shift]])),
    nursePrefix: sharedPrefix(instance.nurses.map(({ id }) => id)),
    findingsOn: (kind, id, day) => findings.get(`${kind} ${day} ${id}`) ?? [],
  };
}

/** Empty if the ids are short as they are. At least two characters of each are left. */
function sharedPrefix(ids: readonly string[]): string {
  if (ids.every((id) => id.length <= 3)) return "";
  const prefix = [...ids[0]];
  while (prefix.length > 0 && !ids.every((id) => id.slice(0, -2).startsWith(prefix.join("")))) prefix.pop();
  return prefix.join("");
}

function indexFindings(findings: readonly Finding[]): Map<string, Finding[]> {
  const index = new Map<string, Finding[]>();
  const file = (key: string, finding: Finding): void => {
    if (!index.get(key)?.push(finding)) index.set(key, [finding]);
  };
  for (const finding of findings) {
    for (const role of ["patient", "occupant"] as const) {
      if (finding[role] !== undefined) file(`${role} ${finding[role]}`, finding);
    }
    for (const kind of SUBJECTS) {
      if (finding[kind] !== undefined) file(`${kind} ${finding.day} ${finding[kind]}`, finding);
    }
  }
  return index;
}

export type Lodger = Guest & { readonly stay: Stay };

/**
 * A room's guests, bed by bed. A solution names rooms only, and taking stays by their first day needs no more beds
 * than the fullest day does.
 */
export function bedsOf(
  { instance, guests }: ScheduleView,
  room: number,
): { name: string; lodgers: Lodger[] }[] {
  const { capacity } = instance.rooms[room];
  const lodgers = guests.filter((guest): guest is Lodger => guest.stay?.room === room);
  const beds = Array.from({ length: Math.max(1, capacity) }, (): Lodger[] => []);
  for (const lodger of lodgers.sort((a, b) => a.stay.firstDay - b.stay.firstDay)) {
    const free = beds.find((bed) => (bed.at(-1)?.stay.endDay ?? 0) <= lodger.stay.firstDay);
    if (free) free.push(lodger);
    else beds.push([lodger]);
  }
  return beds.map((own, bed) => ({ name: bed < capacity ? `bed ${bed + 1}` : "no bed", lodgers: own }));
}

export function nurseCellId(room: number, day: number, shift: number): string {
  return `n${room}-${day}-${shift}`;
}

export function surgeryCellId(kind: "theater" | "surgeon", owner: number, day: number): string {
  return `${kind}${owner}-${day}`;
}

export function daysBetween(first: number, end: number): number[] {
  return Array.from({ length: end - first }, (_, offset) => first + offset);
}

export function messages(findings: readonly Finding[]): string {
  return findings.map(({ message }) => message).join("\n");
}
