import { listAt, type Ward, works } from "@ihtc/ward";

const STEPS_PER_STAY = 3000;

/**
 * A proven lower bound on the nurses that it takes to cover these shifts, whatever the rosters. It tries
 * ever larger teams until one does. If it runs out of steps, the size that it reached is proven.
 */
export function fewestNurses(ward: Ward, shifts: readonly number[]): number {
  let mostShifts = 1;
  for (let nurse = 0; nurse < ward.nurses; nurse++) {
    mostShifts = Math.max(mostShifts, shifts.filter((shift) => works(ward, nurse, shift)).length);
  }
  let stepsLeft = STEPS_PER_STAY;

  function mayCover(uncovered: readonly number[], size: number): boolean {
    if (uncovered.length === 0) return true;
    if (uncovered.length > size * mostShifts) return false;
    if (stepsLeft-- <= 0) return true;
    return listAt(ward.onDuty, uncovered[0]).some((nurse) =>
      mayCover(
        uncovered.filter((shift) => !works(ward, nurse, shift)),
        size - 1,
      ),
    );
  }

  let size = 0;
  while (!mayCover(shifts, size)) size++;
  return size;
}
