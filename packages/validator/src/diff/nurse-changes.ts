import type { Instance, OldSchedule, Solution } from "@ihtc/model";
import { idOf } from "./patient-changes.ts";

/** A room-shift that has another nurse. */
export interface NurseChange {
  readonly day: number;
  readonly shift: string;
  readonly room: string;
  /** Null if the room had no nurse. */
  readonly before: string | null;
  /** Null if the room has none, or has become empty. */
  readonly after: string | null;
}

/** In the order of time. A room that is empty in both schedules is nobody's work, whoever is listed for it. */
export function nurseChanges(instance: Instance, old: OldSchedule, solution: Solution): NurseChange[] {
  const [before, after] = [old, solution].map((schedule) => staffingOf(instance, schedule));
  const changes: NurseChange[] = [];
  for (let day = 0; day < instance.days; day++) {
    for (const [shift, name] of instance.shiftTypes.entries()) {
      for (const [room, { id }] of instance.rooms.entries()) {
        const [was, is] = [before.nurseOf(room, day, shift), after.nurseOf(room, day, shift)];
        if (was === is) continue;
        const change = { day, shift: name, room: id, before: was };
        if (after.isOccupied(room, day)) changes.push({ ...change, after: is });
        else if (was !== null && before.isOccupied(room, day)) changes.push({ ...change, after: null });
      }
    }
  }
  return changes;
}

interface Staffing {
  readonly nurseOf: (room: number, day: number, shift: number) => string | null;
  readonly isOccupied: (room: number, day: number) => boolean;
}

function staffingOf(instance: Instance, { admissions, assignments }: OldSchedule): Staffing {
  const { days, shiftTypes, nurses, occupants, patients, rooms } = instance;
  const key = (room: number, day: number, shift: number): number =>
    (room * days + day) * shiftTypes.length + shift;
  const listed = new Map(
    assignments.map(({ room, day, shift, nurse }) => [key(room, day, shift), idOf(nurses, nurse)]),
  );
  const occupied = rooms.map(() => new Array<boolean>(days).fill(false));
  for (const { room, lengthOfStay } of occupants) occupied[room].fill(true, 0, lengthOfStay);
  for (const [patient, admission] of admissions.entries()) {
    if (typeof admission?.room !== "number" || admission.day < 0) continue;
    occupied[admission.room].fill(true, admission.day, admission.day + patients[patient].lengthOfStay);
  }
  return {
    nurseOf: (room, day, shift) => listed.get(key(room, day, shift)) ?? null,
    isOccupied: (room, day) => occupied[room][day],
  };
}
