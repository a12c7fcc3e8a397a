import type { Frequencies, RandomSource } from "@ihtc/basics";
import type { Weights } from "../soft-constraints.ts";

// What the public instances of IHTC 2024 (i01 to i30) look like, as counted from their files.

export const PATIENT_STAY = percentages({
  2: 12,
  3: 22,
  4: 22,
  5: 13,
  6: 13,
  7: 6,
  8: 6,
  9: 3,
  10: 1,
  11: 1,
  12: 1,
});
export const OCCUPANT_STAY = percentages({ 1: 32, 2: 23, 3: 14, 4: 10, 5: 9, 6: 5, 7: 3, 8: 2, 9: 1, 10: 1 });
export const SURGERY_MINUTES = percentages({ 60: 17, 90: 22, 120: 25, 180: 17, 240: 11, 300: 8 });
export const SURGEON_MINUTES = percentages({ 0: 35, 360: 17, 480: 40, 600: 8 });
export const THEATER_MINUTES = percentages({ 0: 13, 480: 13, 600: 42, 720: 32 });
export const INCOMPATIBLE_ROOMS = percentages({ 0: 14, 1: 24, 2: 25, 3: 19, 4: 11, 5: 5, 6: 2 });
export const DAY_WORKLOAD = percentages({ 1: 12, 2: 54, 3: 34 });
export const NIGHT_WORKLOAD = percentages({ 1: 50, 2: 50 });
/** A nurse's usual limit. Those with 15 have 5 on some days. */
export const MAX_LOAD = percentages({ 10: 35, 12: 31, 15: 34 });

export const NURSES_PER_ROOM = { day: 0.55, night: 0.41 };
export const SHARE_OF_DAYS_ON_DUTY = 0.72;

/** How scarce the resources of a ward are. Instances differ mostly in this. */
export interface Pressure {
  /** Bed-days needed, divided by those available. */
  readonly beds: number;
  /** Minutes of surgery needed, divided by the surgeons'. */
  readonly surgeons: number;
  /** Minutes of surgery needed, divided by the theaters'. */
  readonly theaters: number;
  readonly mandatoryShare: number;
  /** Beds taken on the first day. */
  readonly occupiedShare: number;
}

export function drawPressure(random: RandomSource): Pressure {
  const beds = random.between(0.6, 1.45);
  const surgeons = random.chance(0.8) ? random.between(0.7, 1.4) : random.between(1.4, 2.2);
  return {
    beds,
    surgeons,
    theaters: random.between(0.35, 0.8),
    mandatoryShare: Math.min(random.between(0.05, 0.75), 0.8 / Math.max(beds, surgeons)),
    occupiedShare: random.between(0.28, 0.58),
  };
}

export function drawWeights(random: RandomSource): Weights {
  return {
    ageMix: random.pick([1, 5]),
    skill: random.pick([1, 5, 10]),
    continuity: random.pick([1, 5]),
    workload: random.pick([1, 5, 10]),
    openTheater: 10 * random.integer(1, 5),
    surgeonTransfer: random.pick([1, 5, 10]),
    delay: 5 * random.integer(1, 3),
    unscheduled: 50 * random.integer(3, 10),
  };
}

/** From the percentage of each whole number. */
function percentages(byValue: Readonly<Record<number, number>>): Frequencies<number> {
  return Object.entries(byValue).map(([value, percent]) => [Number(value), percent]);
}

export function expectedValue(frequencies: Frequencies<number>): number {
  return frequencies.reduce((total, [value, percent]) => total + value * percent, 0) / 100;
}

/** Such as p007, padded so that ids sort in order. */
export function numbered(prefix: string, index: number, count: number): string {
  return prefix + String(index).padStart(String(count - 1).length, "0");
}
