import { strToU8, zipSync } from "fflate";

/** A zip holds local times, so this one is written the same in every time zone. */
const FIXED_DATE = new Date(2024, 0, 1);

/** The same files always give the same bytes. The keys are paths; one that ends in "/" is a folder. */
export function formatZip(files: ReadonlyMap<string, Uint8Array | string>): Uint8Array {
  const entries = Array.from(files, ([path, data]) => [
    path,
    typeof data === "string" ? strToU8(data) : data,
  ]);
  return zipSync(Object.fromEntries(entries), { mtime: FIXED_DATE });
}
