import { distinct, isRecord, type Source, show } from "@ihtc/basics";
import type { Instance } from "../instance.ts";
import { solutionInWorkbook } from "../workbook/read-schedule-sheets.ts";
import type { Field } from "./field.ts";
import { loosely, NameIndex } from "./name-index.ts";
import { openDocument } from "./open-document.ts";

/** A file in the solution format, and the names that its entries are matched against. */
export interface SolutionDocument {
  readonly source: Source;
  readonly patients: readonly Field[];
  readonly nurses: readonly Field[];
  readonly names: Readonly<
    Record<"shift" | "patient" | "occupant" | "room" | "theater" | "nurse", NameIndex>
  >;
}

/** How a reader takes a reference. `Gone` is what it gives for one that the instance lacks. */
export interface Matching<Gone> {
  readonly find: (names: NameIndex, field: Field) => number | Gone;
  /** The number of days that the file may speak of. */
  readonly days: number;
}

interface AdmissionEntry<Gone> {
  readonly day: number;
  readonly room: number | Gone;
  readonly theater: number | Gone;
}

export interface AssignmentEntry<Gone> {
  readonly nurse: number | Gone;
  readonly day: number;
  readonly shift: number | Gone;
  readonly room: number | Gone;
}

export function openSolution(
  content: Uint8Array | string,
  label: string,
  instance: Instance,
): SolutionDocument {
  const { root, source } = openDocument(content, label, solutionInWorkbook);
  checkIsSolution(root, source);
  const index = (kind: string, things: readonly { id: string }[]): NameIndex =>
    new NameIndex(
      kind,
      things.map(({ id }) => id),
    );
  return {
    source,
    patients: root.get("patients").optionalItems(),
    nurses: root.get("nurses").optionalItems(),
    names: {
      shift: new NameIndex("shift", instance.shiftTypes),
      patient: index("patient", instance.patients),
      occupant: index("occupant", instance.occupants),
      room: index("room", instance.rooms),
      theater: index("theater", instance.theaters),
      nurse: index("nurse", instance.nurses),
    },
  };
}

function checkIsSolution({ value }: Field, source: Source): void {
  const expected = 'a solution is an object with the lists "patients" and "nurses"';
  if (!isRecord(value)) source.fail(`the file holds ${show(value)}, but ${expected}`);
  if ("shift_types" in value && "weights" in value && "surgeons" in value) {
    source.fail("this is an instance, where a solution belongs");
  }
  if (!("patients" in value || "nurses" in value)) {
    const keys = Object.keys(value).slice(0, 5).map(show).join(", ");
    source.fail(`${expected}, but this one has ${keys || "no keys"}`);
  }
}

/** The ids of the file's patients, or of its nurses, that the instance lacks. */
export function unknownIds(document: SolutionDocument, kind: "patient" | "nurse"): string[] {
  const { names } = document;
  const known = kind === "patient" ? [names.patient, names.occupant] : [names.nurse];
  return idsIn(document, kind).filter(
    (id): id is string => typeof id === "string" && !known.some((index) => index.has(id)),
  );
}

/** Each id once, though a nurse may have several entries. */
export function idsIn(document: SolutionDocument, kind: "patient" | "nurse"): unknown[] {
  return distinct(document[`${kind}s`].map((entry) => entry.get("id").value));
}

export function refuseOtherWard(document: SolutionDocument, kind: "patient" | "nurse"): never {
  const unknown = unknownIds(document, kind);
  return document.source.fail(
    `this looks like a solution for another instance: ${unknown.length} of its ${idsIn(document, kind).length} ${kind}s, ` +
      `such as ${show(unknown[0])}, are not in this one, which has ${document.names[kind].sample()}`,
  );
}

/** By patient, for those whom the file lists. */
export function admissionsIn<Gone>(
  { patients, names }: SolutionDocument,
  { find, days }: Matching<Gone>,
): Map<number | Gone, AdmissionEntry<Gone> | null> {
  const admissions = new Map<number | Gone, AdmissionEntry<Gone> | null>();
  for (const entry of patients) {
    const patient = find(names.patient, entry.get("id"));
    if (admissions.has(patient)) entry.fail("is listed a second time; a patient has one entry");
    const day = entry.get("admission_day");
    admissions.set(
      patient,
      meansNotAdmitted(day)
        ? null
        : {
            day: dayFrom(day, days, ', or "none"'),
            room: find(names.room, entry.get("room")),
            theater: find(names.theater, entry.get("operating_theater")),
          },
    );
  }
  return admissions;
}

function meansNotAdmitted(day: Field): boolean {
  const { value } = day;
  const means =
    value === null ||
    value === -1 ||
    (typeof value === "string" && ["none", "null", "-1"].includes(loosely(value)));
  if (means && value !== "none") day.warn("not admitted", `is ${show(value)}, and was read as "none"`);
  return means;
}

export function assignmentsIn<Gone>(
  { nurses, names }: SolutionDocument,
  { find, days }: Matching<Gone>,
): AssignmentEntry<Gone>[] {
  return nurses.flatMap((entry) => {
    const nurse = find(names.nurse, entry.get("id"));
    return entry
      .get("assignments")
      .optionalItems()
      .flatMap((duty) => {
        const day = dayFrom(duty.get("day"), days);
        const shift = find(names.shift, duty.get("shift"));
        return duty
          .get("rooms")
          .optionalItems()
          .map((room) => ({ nurse, day, shift, room: find(names.room, room) }));
      });
  });
}

function dayFrom(field: Field, days: number, alternative = ""): number {
  const day = field.number();
  if (!Number.isInteger(day) || day < 0 || day >= days) {
    const range = Number.isFinite(days)
      ? `within the instance's horizon, from 0 to ${days - 1}`
      : "from 0 on";
    field.mustBe(`a whole day ${range}${alternative}`);
  }
  return day + 0; // JSON has a -0.
}
