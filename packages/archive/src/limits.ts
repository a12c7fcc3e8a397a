import { fileLimits, InputError } from "@ihtc/basics";

/** The zip reader takes positions of 32 bits. */
const MOST_BYTES = 4 * 2 ** 30 - 1;
/** Solutions and instances pack to about a twentieth. */
const MOST_EXPANSION = 100;
const MOST_ENTRIES = 1_100_000;

export function checkArchiveSize(bytes: number, path: string): void {
  if (bytes > MOST_BYTES)
    throw new InputError(`${path}: an archive has a limit of 4 GB. Archive fewer sweeps in each`);
}

/** What a zip of this size may hold. */
export function zipLimitsFor(bytes: number): { zipEntries: number; unpackedBytes: number } {
  const megabytes = Math.ceil(bytes / 2 ** 20);
  return {
    zipEntries: MOST_ENTRIES,
    unpackedBytes: Math.max(fileLimits.unpackedBytes, MOST_EXPANSION * megabytes * 2 ** 20),
  };
}
