import type { Instance } from "@ihtc/model";

/** Solvers limit a name to 100 characters, and one name holds up to three ids. */
const LONGEST_LABEL = 20;

/** The parts of the names of columns and rows. An underscore joins them, so none has one of its own. */
export interface Names {
  /** The patients, then the occupants. */
  readonly person: readonly string[];
  readonly room: readonly string[];
  readonly theater: readonly string[];
  readonly surgeon: readonly string[];
  readonly nurse: readonly string[];
  /** For a shift that counts from the start of the horizon, such as "d3_early". */
  readonly shift: readonly string[];
  /** The columns from which a schedule is read. */
  readonly admit: (person: number, day: number, room: number) => string;
  readonly operate: (patient: number, day: number, theater: number) => string;
  readonly leftOut: (patient: number) => string;
  readonly staff: (room: number, shift: number, nurse: number) => string;
}

export function namesIn(instance: Instance): Names {
  const { patients, occupants, rooms, theaters, surgeons, nurses } = instance;
  const [person, room, theater, surgeon, nurse] = [
    [...patients, ...occupants],
    rooms,
    theaters,
    surgeons,
    nurses,
  ].map((things) => labelsFor(things.map(({ id }) => id)));
  const shiftTypes = labelsFor(instance.shiftTypes);
  const shift = Array.from({ length: instance.days }, (_, day) =>
    shiftTypes.map((type) => `d${day}_${type}`),
  ).flat();
  return {
    ...{ person, room, theater, surgeon, nurse, shift },
    admit: (p, day, r) => `admit_${person[p]}_d${day}_${room[r]}`,
    operate: (p, day, t) => `operate_${person[p]}_d${day}_${theater[t]}`,
    leftOut: (p) => `leftout_${person[p]}`,
    staff: (r, s, n) => `staff_${room[r]}_${shift[s]}_${nurse[n]}`,
  };
}

/** A dot stands for what is no letter or digit. If two labels are then alike, all get their position. */
function labelsFor(ids: readonly string[]): string[] {
  const labels = ids.map((id) => id.replace(/[^A-Za-z0-9]/g, ".").slice(0, LONGEST_LABEL));
  return new Set(labels).size === ids.length ? labels : labels.map((label, at) => `${label}.${at}`);
}
