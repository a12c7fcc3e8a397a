import { decodeText, isRecord, parseJson, type ReadOptions, readFileBytes, Source, show } from "@ihtc/files";
import type { Instance } from "../instance.ts";
import type { Admission, NurseAssignment, Solution } from "../solution.ts";
import { Field } from "./field.ts";
import { loosely, NameIndex } from "./name-index.ts";

/** What the entries of a solution are checked against. */
interface Ward {
  readonly days: number;
  readonly shifts: NameIndex;
  readonly patients: NameIndex;
  readonly occupants: NameIndex;
  readonly rooms: NameIndex;
  readonly theaters: NameIndex;
  readonly nurses: NameIndex;
}

/** Reads a solution file of `instance`. It may break constraints, but must refer only to what exists. */
export function readSolution(path: string, instance: Instance, options: ReadOptions = {}): Solution {
  return parseSolution(readFileBytes(path), path, instance, options);
}

/** As `readSolution`, for content that is already at hand. `label` names it in messages. */
export function parseSolution(
  content: Uint8Array | string,
  label: string,
  instance: Instance,
  options: ReadOptions = {},
): Solution {
  const source = new Source(label, true);
  const root = new Field(parseJson(decodeText(content, source), source), source);
  checkIsSolution(root, source);
  const ward = wardOf(instance);
  const patients = root.get("patients").optionalItems();
  const nurses = root.get("nurses").optionalItems();
  checkSameWard("patient", patients, [ward.patients, ward.occupants], source);
  checkSameWard("nurse", nurses, [ward.nurses], source);
  const solution = {
    admissions: admissionsFrom(patients, ward),
    assignments: nurses.flatMap((entry) => assignmentsFrom(entry, ward)),
  };
  source.reportWarnings(options);
  return solution;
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

/** One unknown id is a slip, and is reported in its place. Several point to the wrong file. */
function checkSameWard(
  kind: string,
  entries: readonly Field[],
  known: readonly NameIndex[],
  source: Source,
): void {
  const ids = entries.map((entry) => entry.get("id").value);
  const unknown = ids.filter((id) => typeof id === "string" && !known.some((names) => names.has(id)));
  if (unknown.length < 2) return;
  source.fail(
    `this looks like a solution for another instance: ${unknown.length} of its ${ids.length} ${kind}s, ` +
      `such as ${show(unknown[0])}, are not in this one, which has ${known[0].sample()}`,
  );
}

function wardOf(instance: Instance): Ward {
  const index = (kind: string, things: readonly { id: string }[]): NameIndex =>
    new NameIndex(
      kind,
      things.map(({ id }) => id),
    );
  return {
    days: instance.days,
    shifts: new NameIndex("shift", instance.shiftTypes),
    patients: index("patient", instance.patients),
    occupants: index("occupant", instance.occupants),
    rooms: index("room", instance.rooms),
    theaters: index("theater", instance.theaters),
    nurses: index("nurse", instance.nurses),
  };
}

function admissionsFrom(entries: readonly Field[], ward: Ward): (Admission | null)[] {
  const admissions = new Map<number, Admission | null>();
  for (const entry of entries) {
    const id = entry.get("id");
    if (typeof id.value === "string" && ward.occupants.has(id.value) && !ward.patients.has(id.value)) {
      entry.fail("is an occupant, whose room the instance fixes; list only patients");
    }
    const patient = ward.patients.find(id);
    if (admissions.has(patient)) entry.fail("is listed a second time; a patient has one entry");
    admissions.set(patient, admissionFrom(entry, ward));
  }
  return ward.patients.names.map((_, patient) => admissions.get(patient) ?? null);
}

function admissionFrom(entry: Field, ward: Ward): Admission | null {
  const day = entry.get("admission_day");
  if (day.value === "none") return null;
  if (meansNotAdmitted(day.value)) {
    day.warn("not admitted", `is ${show(day.value)}, and was read as "none"`);
    return null;
  }
  return {
    day: dayFrom(day, ward, ', or "none"'),
    room: ward.rooms.find(entry.get("room")),
    theater: ward.theaters.find(entry.get("operating_theater")),
  };
}

function meansNotAdmitted(value: unknown): boolean {
  return (
    value === null ||
    value === -1 ||
    (typeof value === "string" && ["none", "null", "-1"].includes(loosely(value)))
  );
}

function assignmentsFrom(entry: Field, ward: Ward): NurseAssignment[] {
  const nurse = ward.nurses.find(entry.get("id"));
  return entry
    .get("assignments")
    .optionalItems()
    .flatMap((duty) => {
      const day = dayFrom(duty.get("day"), ward);
      const shift = ward.shifts.find(duty.get("shift"));
      return duty
        .get("rooms")
        .optionalItems()
        .map((room) => ({ nurse, day, shift, room: ward.rooms.find(room) }));
    });
}

function dayFrom(field: Field, { days }: Ward, alternative = ""): number {
  const day = field.number();
  if (!Number.isInteger(day) || day < 0 || day >= days) {
    field.mustBe(`a whole day within the instance's horizon, from 0 to ${days - 1}${alternative}`);
  }
  return day + 0; // JSON has a -0.
}
