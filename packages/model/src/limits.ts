/**
 * What an instance may hold. Any total of minutes or of one shift's workload fits a 32-bit integer,
 * and any cost is a whole number that a double holds exactly.
 */
export const instanceLimits = {
  days: 400,
  shifts: 24,
  skillLevels: 20,
  ageGroups: 30,
  patients: 10_000,
  occupants: 10_000,
  rooms: 2_000,
  nurses: 5_000,
  surgeons: 1_000,
  theaters: 1_000,
  idLength: 100,
  beds: 1_000,
  lengthOfStay: 1_000,
  day: 100_000,
  surgeryMinutes: 100_000,
  minutesPerDay: 1_000_000,
  workload: 10_000,
  maxLoad: 1_000_000,
  weight: 1_000_000,
} as const;
