import { createHash } from "node:crypto";
import { accessSync, type BigIntStats, constants, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { chunksOf } from "@ihtc/disk";

const CHUNK_BYTES = 2 ** 20;

const hashes = new Map<string, { readonly version: string; readonly sha256: string }>();

/** Undefined for whatever is not a regular file, such as an argument that is no path at all. */
export function statFile(path: string): BigIntStats | undefined {
  try {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats?.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The file that a command started in `folder` would run. A name with no slash is looked for on the PATH. */
export function findProgram(name: string, folder: string): string | undefined {
  const places = name.includes("/") ? ["."] : (process.env.PATH ?? "/usr/bin:/bin").split(delimiter);
  const found = places.map((place) => resolve(folder, place, name)).filter(statFile);
  return found.find(isExecutable) ?? found[0];
}

/** The SHA-256 of a file of any size, if it can be read. It is read again only when it has been touched. */
export function hashFile(path: string): string | undefined {
  const stats = statFile(path);
  if (!stats) return undefined;
  const version = [stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join();
  const known = hashes.get(path);
  if (known?.version === version) return known.sha256;
  try {
    const hash = createHash("sha256");
    for (const chunk of chunksOf(path, CHUNK_BYTES)) hash.update(chunk);
    const sha256 = hash.digest("hex");
    hashes.set(path, { version, sha256 });
    return sha256;
  } catch {
    return undefined;
  }
}
