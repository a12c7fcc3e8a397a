import type { Ward } from "@ihtc/ward";
import { deficit } from "./branchless.ts";

/** Who is where. A person who is out, or lifted in the middle of a move, has the day `ward.out`. */
export interface Stays {
  readonly day: Int32Array;
  readonly room: Int32Array;
  /** Where each was before the move under way. */
  readonly settledDay: Int32Array;
  readonly settledRoom: Int32Array;
  /** The day after the last one of a stay from `day`, within the horizon. */
  end(person: number, day: number): number;
  /** Of a person's present stay: its first shift, and the one after its last. */
  firstShift(person: number): number;
  endShift(person: number): number;
}

export function createStays({ persons, days, out, stay, shiftsPerDay }: Ward): Stays {
  const dayOf = new Int32Array(persons).fill(out);
  const end = (person: number, day: number): number => days - deficit(day + stay[person] - days);
  return {
    day: dayOf,
    room: new Int32Array(persons),
    settledDay: new Int32Array(persons).fill(out),
    settledRoom: new Int32Array(persons),
    end,
    firstShift: (person) => dayOf[person] * shiftsPerDay,
    endShift: (person) => end(person, dayOf[person]) * shiftsPerDay,
  };
}
