import { checkRange, type WholeRange } from "@ihtc/basics";
import { instanceLimits as limits } from "../limits.ts";

/** What to generate. Whatever is left out is chosen as the official instances have it. */
export interface GenerateOptions {
  readonly patients: number;
  readonly days: number;
  /** 1 by default. The same options give the same instance on every machine. */
  readonly seed?: number;
  /** Shifts in a day; 3 by default. */
  readonly shifts?: number;
  readonly rooms?: number;
  /** By default, each room has 2 to 4. */
  readonly bedsPerRoom?: number;
  /** At most one per bed: any more are left out. */
  readonly occupants?: number;
  /** 3 by default. */
  readonly skillLevels?: number;
  /** 3 by default. */
  readonly ageGroups?: number;
}

export type Shape = GenerateOptions &
  Required<Pick<GenerateOptions, "seed" | "shifts" | "skillLevels" | "ageGroups">>;

const RANGES: Readonly<Record<keyof GenerateOptions, WholeRange>> = {
  patients: [0, limits.patients],
  days: [1, limits.days],
  seed: [0, 2 ** 32 - 1],
  shifts: [1, limits.shifts],
  rooms: [1, limits.rooms],
  bedsPerRoom: [1, limits.beds],
  occupants: [0, limits.occupants],
  skillLevels: [1, limits.skillLevels],
  ageGroups: [1, limits.ageGroups],
};

/** Checks the options, and fills in the defaults that do not depend on the seed. */
export function resolveShape(options: GenerateOptions): Shape {
  for (const [name, range] of Object.entries(RANGES)) {
    const value = options[name as keyof GenerateOptions];
    if (value !== undefined || name === "patients" || name === "days") checkRange(name, value, range);
  }
  const { seed = 1, shifts = 3, skillLevels = 3, ageGroups = 3 } = options;
  return { ...options, seed, shifts, skillLevels, ageGroups };
}

export function isNight(shift: number, { shifts }: Shape): boolean {
  return shifts > 1 && shift === shifts - 1;
}
