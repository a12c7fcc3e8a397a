import { InputError } from "./input-error.ts";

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

export function checkFileSize(bytes: number, label: string): void {
  if (bytes > fileLimits.bytes) {
    throw new InputError(`${label}: the file is larger than the limit of ${formatBytes(fileLimits.bytes)}`);
  }
}

/** 12345 as "12,345". */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A limit in bytes as "32 MB" or "128 kB". */
export function formatBytes(bytes: number): string {
  return bytes >= MEGABYTE ? `${bytes / MEGABYTE} MB` : `${bytes / 1024} kB`;
}
