const MEGABYTE = 1024 * 1024;

/** What a file may hold. docs/limits.md explains each figure. */
export const fileLimits = {
  bytes: 32 * MEGABYTE,
  yamlBytes: MEGABYTE / 8,
  unpackedBytes: 128 * MEGABYTE,
  zipEntries: 10_000,
  nesting: 64,
  jsonValues: 1_000_000,
  yamlAliases: 100,
  tableRows: 250_000,
  tableCells: 2_000_000,
} as const;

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

/** 12345 as "12,345". */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A limit in bytes as "32 MB" or "128 kB". */
export function formatBytes(bytes: number): string {
  return bytes >= MEGABYTE ? `${bytes / MEGABYTE} MB` : `${bytes / 1024} kB`;
}
