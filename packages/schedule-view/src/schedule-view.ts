import { cached, groupBy } from "@ihtc/basics";
import type { Admission, Instance, NurseAssignment, Patient, Person, Solution } from "@ihtc/model";
import {
  arrange,
  type Diff,
  type Finding,
  isViolation,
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
  /** About the person, and about overtime in which their surgery has a part. */
  readonly findings: readonly Finding[];
  /** What differs from the old schedule, in a sentence. */
  readonly change: string | null;
  readonly isPinned: boolean;
}

export type ShiftInRoom = Omit<NurseAssignment, "nurse">;

export interface DayNames {
  /** Over the day's column. */
  readonly heading: (day: number) => string;
  /** Rewords a sentence that speaks of "day 3". */
  readonly inText: (sentence: string) => string;
  readonly startsWeek: (day: number) => boolean;
}

export const DAY_NUMBERS: DayNames = {
  heading: String,
  inText: (sentence) => sentence,
  startsWeek: (day) => day % 7 === 0,
};

/** What a page shows besides the schedule itself. */
export interface ViewExtras {
  /** From an old schedule. */
  readonly changes?: Pick<Diff, "patients" | "nurses"> | null;
  /** The ids of the pinned patients. */
  readonly pins?: ReadonlySet<string>;
  readonly today?: number;
  readonly dayNames?: DayNames;
}

/** A schedule, arranged for drawing. Every mark on the page comes from the validator's findings. */
export interface ScheduleView {
  readonly instance: Instance;
  readonly validation: Validation;
  readonly today: number | null;
  readonly dayNames: DayNames;
  /** The occupants, then the patients. */
  readonly people: readonly ShownPerson[];
  readonly staysIn: (room: number, day: number) => readonly Stay[];
  /** The nurse of a room-shift, as a position in the instance's `nurses`. */
  readonly nurseOf: (at: ShiftInRoom) => number | undefined;
  readonly nurseChangeOf: (at: ShiftInRoom) => NurseChange | undefined;
  /** What all nurses' ids start with. A cell of the calendar has room only for the rest. */
  readonly nursePrefix: string;
  /** How many letters of a nurse's id a cell should have room for. */
  readonly nurseLetters: number;
  readonly hasNurseChanges: boolean;
  /** The findings about one thing on one day, in any shift. */
  readonly findingsOn: (kind: Subject, id: string, day: number) => readonly Finding[];
}

type Subject = "room" | "nurse" | "surgeon" | "theater";

const MOST_LETTERS = 10;

export function arrangeView(instance: Instance, solution: Solution, extras: ViewExtras): ScheduleView {
  const validation = validate(instance, solution);
  const findingsOn = indexByDay(validation.findings);
  const { stays, roomDays } = arrange(instance, solution);
  const nurseIds = instance.nurses.map(({ id }) => id);
  const nursePrefix = sharedPrefix(nurseIds);
  const nurseChanges = new Map(
    extras.changes?.nurses.map((one) => [JSON.stringify([one.room, one.day, one.shift]), one]),
  );
  return {
    instance,
    validation,
    today: extras.today ?? null,
    dayNames: extras.dayNames ?? DAY_NUMBERS,
    people: peopleOf({ instance, validation, findingsOn }, solution, stays, extras),
    staysIn: (room, day) => roomDays[room][day].stays,
    nurseOf: ({ room, day, shift }) => roomDays[room][day].shifts[shift].listings.at(-1),
    nurseChangeOf: ({ room, day, shift }) =>
      nurseChanges.get(JSON.stringify([instance.rooms[room].id, day, instance.shiftTypes[shift]])),
    hasNurseChanges: nurseChanges.size > 0,
    nursePrefix,
    nurseLetters: Math.min(
      MOST_LETTERS,
      Math.max(0, ...nurseIds.map((id) => id.length - nursePrefix.length)),
    ),
    findingsOn,
  };
}

function indexByDay(findings: readonly Finding[]): ScheduleView["findingsOn"] {
  const index = cached((kind: Subject) =>
    groupBy(
      findings.filter((one) => kind in one),
      (one) => `${one.day} ${one[kind]}`,
    ),
  );
  return (kind, id, day) => index(kind).get(`${day} ${id}`) ?? [];
}

function peopleOf(
  { instance, validation, findingsOn }: Pick<ScheduleView, "instance" | "validation" | "findingsOn">,
  { admissions }: Solution,
  stays: readonly Stay[],
  { changes, pins }: ViewExtras,
): ShownPerson[] {
  const about = cached((role: Stay["role"]) => groupBy(validation.findings, (finding) => finding[role]));
  const overtimeOf = ({ surgeon }: Patient, { day, theater }: Admission): Finding[] =>
    [
      ...findingsOn("surgeon", instance.surgeons[surgeon].id, day),
      ...findingsOn("theater", instance.theaters[theater].id, day),
    ].filter(isViolation);
  const moves = new Map(changes?.patients.map(({ id, message }) => [id, message]));
  const occupants = instance.occupants.map((person) => ({
    person,
    patient: null,
    theater: null,
    findings: about("occupant").get(person.id) ?? [],
    change: null,
    isPinned: false,
  }));
  const patients = instance.patients.map((patient, at) => ({
    person: patient,
    patient,
    theater: admissions[at]?.theater ?? null,
    findings: [
      ...(about("patient").get(patient.id) ?? []),
      ...(admissions[at] ? overtimeOf(patient, admissions[at]) : []),
    ],
    change: moves.get(patient.id) ?? null,
    isPinned: pins?.has(patient.id) ?? false,
  }));
  const stayOf = new Map(stays.map((stay) => [stay.person, stay]));
  return [...occupants, ...patients].map((shown, key) => ({
    key,
    stay: stayOf.get(shown.person) ?? null,
    ...shown,
  }));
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
