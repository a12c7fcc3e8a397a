import { InputError, unknownName } from "@ihtc/basics";
import { type Instance, isInHorizon, type OldAdmission, type OldSchedule } from "@ihtc/model";
import type { PatientChoices } from "@ihtc/ward";
import { isPast } from "./past.ts";

export const PARTS = ["day", "room", "theater"] as const;

type Part = (typeof PARTS)[number];

/** The parts that a patient's admission must have. Null keeps the patient out. */
export type Pin = Partial<OldAdmission> | null;

/** By patient. */
export type Pins = ReadonlyMap<number, Pin>;

/** What pins are read against. */
interface Context {
  readonly instance: Instance;
  readonly old: OldSchedule;
  readonly fromDay: number;
}

/** One pin as the user wrote it: parts to keep as they were, or a part with a new value. */
interface WrittenPin {
  readonly text: string;
  readonly patient: number;
  readonly parts: readonly Part[];
  readonly value?: string;
}

/** Reads `PATIENT[:PART[=VALUE]]`. Several pins on one patient add up, and a new value replaces the old one. */
export function readPins(context: Context, texts: readonly string[]): Pins {
  const { instance, old } = context;
  const patientOf = new Map(instance.patients.map(({ id }, patient) => [id, patient]));
  const written = texts.map((text) => splitPin(instance, patientOf, text));
  const pins = new Map<number, Pin>();
  for (const own of written.filter(({ value }) => value !== undefined)) {
    const {
      text,
      patient,
      parts: [part],
    } = own;
    const value = newValue(context, own);
    if ((pins.get(patient)?.[part] ?? value) !== value) refuse(text, `another pin gives a different ${part}`);
    pins.set(patient, { ...pins.get(patient), [part]: value });
  }
  for (const { text, patient, parts } of written.filter(({ value }) => value === undefined)) {
    const before = old.admissions[patient];
    const { id } = instance.patients[patient];
    if (!before && !parts.includes("day"))
      refuse(text, `${id} is not admitted in the old schedule, so has no ${parts}; pin ${id} to keep it so`);
    if (!before && pins.get(patient)) refuse(text, `this keeps ${id} out, but another pin admits ${id}`);
    pins.set(
      patient,
      before && { ...Object.fromEntries(parts.map((part) => [part, before[part]])), ...pins.get(patient) },
    );
  }
  return pins;
}

/** An id may itself hold a colon or an equals sign. */
function splitPin({ occupants }: Instance, patientOf: ReadonlyMap<string, number>, text: string): WrittenPin {
  const match = patientOf.has(text)
    ? null
    : (/^(.*?):(day|room|theater)=(.*)$/s.exec(text) ?? /^(.*):([^=]*)(?:=(.*))?$/s.exec(text));
  const [, id = text, part, value] = match ?? [];
  const patient = patientOf.get(id);
  if (occupants.some((occupant) => occupant.id === id) && patient === undefined)
    refuse(text, `${id} is an occupant, and never moves; leave the pin out`);
  if (patient === undefined) refuse(text, unknownName("patient", id, [...patientOf.keys()]));
  const parts = PARTS.filter((known) => known === (part ?? known));
  if (parts.length === 0) refuse(text, unknownName("part", part, PARTS));
  return { text, patient, parts, value };
}

function newValue(
  { instance, old, fromDay }: Context,
  { text, patient, parts: [part], value = "" }: WrittenPin,
): number {
  const before = old.admissions[patient];
  const ids = part === "day" ? [] : instance[`${part}s`].map(({ id }) => id);
  const index = part === "day" && /^\d+$/.test(value) ? Number(value) : ids.indexOf(value);
  if (part !== "day" && index < 0) refuse(text, unknownName(part, value, ids));
  if (before && isPast(before, fromDay)) {
    if (before[part] === index) return index;
    refuse(
      text,
      `${instance.patients[patient].id} was admitted on day ${before.day}, and nothing before day ${fromDay} may change`,
    );
  }
  if (part === "day" && (index < fromDay || index >= instance.days))
    refuse(text, `the day must be a whole number from ${fromDay} to ${instance.days - 1}`);
  return index;
}

function refuse(text: string, reason: string): never {
  throw new InputError(`pin ${text}: ${reason}`);
}

/**
 * Narrows what is possible to the pinned parts, even if they break a hard constraint. `wanted` is the old
 * admission with the pin's values. It also fills in a part for which nothing is possible.
 */
export function narrowed(
  instance: Instance,
  possible: PatientChoices,
  wanted: Partial<OldAdmission>,
  pin: Pin,
): PatientChoices {
  if (!pin || instance.theaters.length === 0) return { ...possible, days: [] };
  const day = wanted.day !== undefined && isInHorizon(instance, wanted.day) ? [wanted.day] : [];
  const room = typeof wanted.room === "number" ? [wanted.room] : [];
  const choose = (isPinned: boolean, one: readonly number[], open: readonly number[]): readonly number[] =>
    (isPinned && one.length > 0) || open.length === 0 ? one : open;
  const rooms = choose("room" in pin, room, possible.rooms);
  const days = rooms.length > 0 ? choose("day" in pin, day, possible.days) : [];
  return { days, rooms, mayWait: false };
}
