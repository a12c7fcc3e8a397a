import type { Ward } from "./ward.ts";

/** Who is where. A person who is out, or lifted in the middle of a move, has the day `ward.out`. */
export interface Stays {
  readonly day: Int32Array;
  readonly room: Int32Array;
  /** 1 for the patients of the move that is being priced: quotes treat their beds as free. */
  readonly isMoving: Uint8Array;
  /** The day after the last one of a stay from `day`, within the horizon. */
  end(person: number, day: number): number;
}

export function createStays({ persons, days, out, stay }: Ward): Stays {
  return {
    day: new Int32Array(persons).fill(out),
    room: new Int32Array(persons),
    isMoving: new Uint8Array(persons),
    end: (person, day) => Math.min(day + stay[person], days),
  };
}
