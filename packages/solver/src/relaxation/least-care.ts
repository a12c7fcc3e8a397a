import { listAt, type Ward, works } from "../state/ward.ts";

const STEPS_PER_STAY = 3000;

/**
 * Returns a function that gives a proven lower bound on the skill and continuity cost of a person who is
 * admitted on a day. It asks only who works when, so it holds for any roster.
 */
export function leastCareCost(ward: Ward): (person: number, day: number) => number {
  const { days, shiftsPerDay, weights } = ward;
  const bestSkill = Array.from({ length: ward.shifts }, (_, shift) =>
    listAt(ward.onDuty, shift).reduce((best, nurse) => Math.max(best, ward.skill[nurse]), 0),
  );
  const teamSizes = new Map<number, number>();

  return (person, day) => {
    const end = Math.min(days, day + ward.stay[person]);
    const shifts = Array.from({ length: (end - day) * shiftsPerDay }, (_, i) => day * shiftsPerDay + i);
    const shortfall = shifts.reduce(
      (sum, shift, i) => sum + Math.max(0, ward.skillRequired[ward.careStart[person] + i] - bestSkill[shift]),
      0,
    );
    const span = day * (days + 1) + end;
    const teamSize = teamSizes.get(span) ?? fewestNurses(ward, shifts);
    teamSizes.set(span, teamSize);
    return weights.skill * shortfall + weights.continuity * teamSize;
  };
}

/** Tries ever larger teams until one covers the shifts. If it runs out of steps, the size it reached is proven. */
function fewestNurses(ward: Ward, shifts: readonly number[]): number {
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
