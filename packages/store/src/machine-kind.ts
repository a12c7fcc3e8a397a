/** Measurements of one machine differ by less than this factor. */
const SPEED_TOLERANCE = 1.25;

/** As in the view `runs`. Earlier releases measured no speed. */
export interface MachineKind {
  readonly cpu: string;
  readonly speed?: number | null;
}

/** Whether a timed run gets about as much done on one machine as on the other. */
export function isSameKind(a: MachineKind, b: MachineKind): boolean {
  if (a.cpu !== b.cpu) return false;
  return !a.speed || !b.speed || Math.max(a.speed / b.speed, b.speed / a.speed) <= SPEED_TOLERANCE;
}
