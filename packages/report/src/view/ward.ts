import type { Instance, Patient, Person, Solution } from "@ihtc/model";
import { type Finding, hardConstraints, type Validation, validate } from "@ihtc/validator";

/** A patient or an occupant, with or without a bed. */
export interface Guest {
  /** A position in the ward's `guests`, by which the page refers to them. */
  readonly key: number;
  readonly person: Person;
  /** Null for an occupant. */
  readonly patient: Patient | null;
  readonly stay: Stay | null;
  readonly theater: number | null;
  readonly findings: readonly Finding[];
}

export interface Stay {
  readonly room: number;
  readonly firstDay: number;
  /** The first day on which the bed is free again, or the end of the horizon. */
  readonly endDay: number;
}

/** A schedule, arranged for drawing. Every mark on the page comes from the validator's findings. */
export interface Ward {
  readonly instance: Instance;
  readonly validation: Validation;
  readonly guests: readonly Guest[];
  /** The nurse of a room-shift, as a position in the instance's `nurses`. */
  readonly nurseOf: (room: number, day: number, shift: number) => number | undefined;
  /** What all nurses' ids start with. A cell of the calendar has room only for the rest. */
  readonly nursePrefix: string;
  /** The findings about one thing on one day, in any shift. */
  readonly findingsOn: (kind: Subject, id: string, day: number) => readonly Finding[];
}

const SUBJECTS = ["room", "nurse", "surgeon", "theater"] as const;
type Subject = (typeof SUBJECTS)[number];

export function arrangeWard(instance: Instance, solution: Solution): Ward {
  const validation = validate(instance, solution);
  const findings = indexFindings(validation.findings);
  const stayOf = ({ lengthOfStay }: Person, room: number, firstDay: number): Stay => ({
    room,
    firstDay,
    endDay: Math.min(instance.days, firstDay + lengthOfStay),
  });
  const occupants = instance.occupants.map((person) => ({
    person,
    patient: null,
    stay: stayOf(person, person.room, 0),
    theater: null,
    findings: findings.get(`occupant ${person.id}`) ?? [],
  }));
  const patients = instance.patients.map((patient, at) => {
    const admission = solution.admissions[at];
    return {
      person: patient,
      patient,
      stay: admission && stayOf(patient, admission.room, admission.day),
      theater: admission?.theater ?? null,
      findings: findings.get(`patient ${patient.id}`) ?? [],
    };
  });
  const nurses = new Map(
    solution.assignments.map(({ room, day, shift, nurse }) => [nurseCellId(room, day, shift), nurse]),
  );
  return {
    instance,
    validation,
    guests: [...occupants, ...patients].map((guest, key) => ({ key, ...guest })),
    nurseOf: (room, day, shift) => nurses.get(nurseCellId(room, day, shift)),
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

export function isViolation({ constraint }: Finding): boolean {
  return hardConstraints.some(({ name }) => name === constraint);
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
