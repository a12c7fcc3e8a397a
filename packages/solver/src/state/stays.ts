import type { Ward } from "@ihtc/ward";
import { deficit } from "./branchless.ts";

/** Who is where. A person who is out, or lifted in the middle of a move, has the day `ward.out`. */
export type Stays = ReturnType<typeof createStays>;

export function createStays({ persons, days, out, stay, shiftsPerDay }: Ward) {
  const dayOf = new Int32Array(persons).fill(out);
  /** The day after the last one of a stay from `day`, within the horizon. */
  const end = (person: number, day: number): number => days - deficit(day + stay[person] - days);
  return {
    day: dayOf,
    room: new Int32Array(persons),
    /** Where each was before the move under way. */
    settledDay: new Int32Array(persons).fill(out),
    settledRoom: new Int32Array(persons),
    end,
    /** Of a person's present stay: its first shift, and the one after its last. */
    firstShift: (person: number): number => dayOf[person] * shiftsPerDay,
    endShift: (person: number): number => end(person, dayOf[person]) * shiftsPerDay,
  };
}
