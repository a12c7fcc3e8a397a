import { InputError, unknownName } from "@ihtc/basics";
import type { Instance, OldAdmission, OldSchedule } from "@ihtc/model";
import type { PatientChoices } from "@ihtc/ward";

const PARTS = ["day", "room", "theater"] as const;

/** The parts of a patient's old admission that must stay. If there was none, it stays that way. */
export type Pin = ReadonlySet<(typeof PARTS)[number]>;

/** By patient. */
export type Pins = ReadonlyMap<number, Pin>;

/** Reads `PATIENT[:day|room|theater]`. Several pins on one patient add up. */
export function readPins(
  { patients, occupants }: Instance,
  old: OldSchedule,
  texts: readonly string[],
): Pins {
  const ids = patients.map(({ id }) => id);
  const pins = new Map<number, Pin>();
  for (const text of texts) {
    const refusal = (reason: string): InputError => new InputError(`pin ${text}: ${reason}`);
    // An id may itself hold a colon.
    const colon = ids.includes(text) ? -1 : text.lastIndexOf(":");
    const id = colon < 0 ? text : text.slice(0, colon);
    const patient = ids.indexOf(id);
    if (patient < 0) {
      const isOccupant = occupants.some((occupant) => occupant.id === id);
      throw refusal(
        isOccupant
          ? `${id} is an occupant, and never moves; leave the pin out`
          : unknownName("patient", id, ids),
      );
    }
    const part = text.slice(colon + 1);
    const parts = colon < 0 ? PARTS : PARTS.filter((known) => known === part);
    if (parts.length === 0) throw refusal(unknownName("part", part, PARTS));
    if (!old.admissions[patient] && !parts.includes("day")) {
      throw refusal(`${id} is not admitted in the old schedule, so has no ${part}; pin ${id} to keep it so`);
    }
    pins.set(patient, new Set([...(pins.get(patient) ?? []), ...parts]));
  }
  return pins;
}

/** Narrows what is possible to the old admission's pinned parts, even if they break a hard constraint. */
export function narrowed(
  instance: Instance,
  possible: PatientChoices,
  old: OldAdmission | null,
  pin: Pin,
): PatientChoices {
  if (!old || instance.theaters.length === 0) return { ...possible, days: [] };
  const oldDay = old.day < instance.days ? [old.day] : [];
  const oldRoom = typeof old.room === "number" ? [old.room] : [];
  const choose = (
    isPinned: boolean,
    pinned: readonly number[],
    open: readonly number[],
  ): readonly number[] => ((isPinned && pinned.length > 0) || open.length === 0 ? pinned : open);
  const rooms = choose(pin.has("room"), oldRoom, possible.rooms);
  const days = rooms.length > 0 ? choose(pin.has("day"), oldDay, possible.days) : [];
  return { days, rooms, mayWait: false };
}
