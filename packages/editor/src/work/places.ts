import type { Admission } from "@ihtc/model";
import type { ConstraintName, Places } from "@ihtc/validator";
import type { Work } from "./work.ts";

/** What it would mean to admit one patient on a day in a room. */
export interface Place extends Pick<Admission, "day" | "room"> {
  /** The patient is there already. */
  readonly isPresent: boolean;
  /** The first hard constraint that it would break. */
  readonly blockedBy: ConstraintName | null;
  /** All that it would break, in words. */
  readonly reasons: readonly string[];
  /** Null where the place is blocked: there are many of those, and pricing takes time. */
  readonly costChange: number | null;
}

/** One for each room. */
export function placesOn(
  { instance, solution }: Work,
  patient: number,
  places: Places,
  day: number,
): Place[] {
  const present = solution.admissions[patient];
  return instance.rooms.map((_, room) => {
    const obstacles = places.obstaclesAt(day, room);
    const isPresent = present?.day === day && present.room === room;
    return {
      day,
      room,
      isPresent,
      blockedBy: obstacles[0]?.constraints[0] ?? null,
      reasons: obstacles.map(({ message }) => message),
      costChange: obstacles.length > 0 || isPresent ? null : places.cheapestAt(day, room).costChange,
    };
  });
}

/** The open places, the cheapest first. */
export function cheapestFirst(places: readonly Place[]): Place[] {
  return places
    .filter(({ costChange }) => costChange !== null)
    .sort((a, b) => Number(a.costChange) - Number(b.costChange));
}
