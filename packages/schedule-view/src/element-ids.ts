// The ids of the page's elements, by which a card marks its cells and a line of text leads to its place.

import type { Finding } from "@ihtc/validator";
import { roomShiftsOf, type ScheduleView, type ShiftInRoom, type ShownPerson } from "./schedule-view.ts";

export function personElementId(key: number): string {
  return `person-${key}`;
}

export function roomCellId(room: number, day: number): string {
  return `room-${room}-${day}`;
}

export function nurseCellId({ room, day, shift }: ShiftInRoom): string {
  return `shift-${room}-${day}-${shift}`;
}

export function surgeryCellId(kind: "theater" | "surgeon", owner: number, day: number): string {
  return `${kind}-${owner}-${day}`;
}

/** The cells that concern a person. */
export function cellsOf(view: ScheduleView, shown: ShownPerson): string[] {
  const { patient, stay, theater } = shown;
  const cells = roomShiftsOf(view, shown).map(nurseCellId);
  if (!patient || !stay || theater === null) return cells;
  const day = stay.firstDay;
  return [...cells, surgeryCellId("theater", theater, day), surgeryCellId("surgeon", patient.surgeon, day)];
}

/** Who, where and when, by the ids in the files. */
export type Whereabouts = Pick<Finding, "patient" | "surgeon" | "theater" | "room" | "day" | "shift">;

/** The element that shows a violation or a change. */
export function elementFor({ instance }: ScheduleView, where: Whereabouts): string {
  const { patient, surgeon, theater, shift, day = 0 } = where;
  const indexOf = (things: readonly { id: string }[], id?: string): number =>
    things.findIndex((thing) => thing.id === id);
  const room = indexOf(instance.rooms, where.room);
  if (shift !== undefined) return nurseCellId({ room, day, shift: instance.shiftTypes.indexOf(shift) });
  if (patient !== undefined)
    return personElementId(instance.occupants.length + indexOf(instance.patients, patient));
  if (surgeon !== undefined) return surgeryCellId("surgeon", indexOf(instance.surgeons, surgeon), day);
  if (theater !== undefined) return surgeryCellId("theater", indexOf(instance.theaters, theater), day);
  return roomCellId(room, day);
}
