import type { Weights } from "./soft-constraints.ts";

/**
 * A ward to be planned. Text ids become indices on reading: a number called `room`, `surgeon` or
 * `ageGroup` is a position in the matching list here. Per-day lists have exactly `days` entries.
 */
export interface Instance {
  readonly days: number;
  readonly skillLevels: number;
  readonly shiftTypes: readonly string[];
  readonly ageGroups: readonly string[];
  readonly weights: Weights;
  readonly occupants: readonly Occupant[];
  readonly patients: readonly Patient[];
  readonly surgeons: readonly Surgeon[];
  readonly theaters: readonly Theater[];
  readonly rooms: readonly Room[];
  readonly nurses: readonly Nurse[];
}

/** Anyone who takes a bed. */
export interface Person {
  readonly id: string;
  readonly gender: "A" | "B";
  readonly ageGroup: number;
  readonly lengthOfStay: number;
  /** One value per shift of the stay, from its first shift. */
  readonly workload: readonly number[];
  /** One value per shift of the stay, from its first shift. */
  readonly skillRequired: readonly number[];
}

/** In a room from day 0, with no surgery. */
export interface Occupant extends Person {
  readonly room: number;
}

export interface Patient extends Person {
  readonly mandatory: boolean;
  readonly releaseDay: number;
  /** The last day on which a mandatory patient may be admitted; null for an optional one. */
  readonly dueDay: number | null;
  readonly surgeryMinutes: number;
  readonly surgeon: number;
  readonly incompatibleRooms: readonly number[];
}

export interface Surgeon {
  readonly id: string;
  /** Per day. */
  readonly maxMinutes: readonly number[];
}

export interface Theater {
  readonly id: string;
  /** Per day. */
  readonly availableMinutes: readonly number[];
}

export interface Room {
  readonly id: string;
  readonly capacity: number;
}

export interface Nurse {
  readonly id: string;
  readonly skill: number;
  /** Within the horizon, each shift at most once. */
  readonly roster: readonly RosterEntry[];
}

export interface RosterEntry {
  readonly day: number;
  /** A position in `shiftTypes`. */
  readonly shift: number;
  readonly maxLoad: number;
}
