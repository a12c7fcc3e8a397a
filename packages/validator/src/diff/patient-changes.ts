import { listed } from "@ihtc/basics";
import type { Instance, OldAdmission, OldSchedule, Solution } from "@ihtc/model";

/** An admission, with the ids that the files use. */
export interface Placement {
  readonly day: number;
  readonly room: string;
  readonly theater: string;
}

export interface PatientChange {
  readonly id: string;
  /** Null where the patient is not admitted. */
  readonly before: Placement | null;
  readonly after: Placement | null;
  /** The change in a sentence. */
  readonly message: string;
}

export function patientChanges(instance: Instance, old: OldSchedule, solution: Solution): PatientChange[] {
  return instance.patients.flatMap(({ id }, patient) => {
    const [before, after] = [old, solution].map(({ admissions }) => {
      const admission = admissions[patient];
      return admission ? placementOf(instance, admission) : null;
    });
    const change = describeChange(before, after);
    return change ? { id, before, after, message: `${id} ${change}` } : [];
  });
}

export function placementOf({ rooms, theaters }: Instance, { day, room, theater }: OldAdmission): Placement {
  return { day, room: idOf(rooms, room), theater: idOf(theaters, theater) };
}

/** What is gone has no index, and is known by its id already. */
export function idOf(things: readonly { readonly id: string }[], reference: number | string): string {
  return typeof reference === "string" ? reference : things[reference].id;
}

function describeChange(before: Placement | null, after: Placement | null): string | null {
  const place = ({ day, room, theater }: Placement): string => `day ${day}, room ${room}, theater ${theater}`;
  if (!before) return after && `is admitted: ${place(after)}`;
  if (!after) return `is called off, and was planned for ${place(before)}`;
  const moves = (["day", "room", "theater"] as const)
    .filter((part) => before[part] !== after[part])
    .map((part) => `from ${part} ${before[part]} to ${part} ${after[part]}`);
  return moves.length > 0 ? `moves ${listed(moves)}` : null;
}
