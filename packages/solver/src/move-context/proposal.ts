export const MOST_PATIENTS = 16;

/** New days and rooms for a few patients: the first `size` entries of each array. */
export interface Proposal {
  size: number;
  readonly patients: Int32Array;
  readonly days: Int32Array;
  readonly rooms: Int32Array;
}

export function createProposal(): Proposal {
  // One to spare: arrays of over 64 bytes live off the heap, at a fixed address.
  const column = (): Int32Array => new Int32Array(MOST_PATIENTS + 1);
  return { size: 0, patients: column(), days: column(), rooms: column() };
}
