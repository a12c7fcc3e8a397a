import { existsSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, isAbsolute, join, relative, resolve } from "node:path";
import { byName, InputError, type ReadOptions, Source } from "@ihtc/basics";
import { explainingFileErrors, readFileBytes, sha256 } from "@ihtc/disk";
import { isZip, listZip } from "@ihtc/formats/zip";
import { globSync, isDynamicPattern } from "tinyglobby";
import { contentHash } from "../identity.ts";
import { findIgnored } from "../ignored-keys.ts";
import { holdsInstance } from "../workbook/read-instance-sheets.ts";
import { Workbook } from "../workbook/workbook.ts";
import { formatInstance } from "../writing/format-instance.ts";
import { parseInstance } from "./read-instance.ts";

/** An instance file that has been found, but not yet parsed. */
export interface InstanceFile {
  /** The file's name without folder or ending, such as i01. */
  readonly name: string;
  /** Where it is, for messages. */
  readonly label: string;
  /** JSON, also for a workbook, since other solvers and the database get these bytes. */
  readonly bytes: Uint8Array;
  readonly sha256: string;
}

/** A file as it is on disk or in a zip. */
export type FoundFile = Omit<InstanceFile, "sha256">;

const WORKBOOK = /\.xlsx$/i;

const NO_INSTANCES =
  "holds no instances: they are .json files or workbooks, and those named sol_* are taken for solutions";

/**
 * The instances that files, globs, folders and zips name, in the order given and by name within each.
 * An instance that is named twice counts once; two different ones may not share a name.
 */
export function findInstanceFiles(
  patterns: readonly string[],
  baseDir: string,
  options: ReadOptions = {},
): InstanceFile[] {
  const found = new Map<string, FoundFile>();
  for (const file of patterns.flatMap((pattern) => expand(pattern, baseDir).sort(compareNames))) {
    const earlier = found.get(file.name);
    if (!earlier) found.set(file.name, file);
    else if (!isSameInstance(earlier, file) || differInIgnoredKeys(earlier, file)) {
      throw new InputError(
        `${earlier.label} and ${file.label} differ, but are both called ${file.name}; rename one`,
      );
    }
  }
  return Array.from(found.values(), (file) => {
    const json = isZip(file.bytes) && formatInstance(parseInstance(file.bytes, file.label, options));
    const bytes = json ? Buffer.from(json) : file.bytes;
    return { ...file, bytes, sha256: sha256(bytes) };
  });
}

/** Whether two files hold one instance, however each was saved. */
export function isSameInstance(a: Pick<InstanceFile, "bytes">, b: Pick<InstanceFile, "bytes">): boolean {
  if (Buffer.compare(a.bytes, b.bytes) === 0) return true;
  try {
    return contentHash(parseInstance(a.bytes, "")) === contentHash(parseInstance(b.bytes, ""));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function differInIgnoredKeys(a: FoundFile, b: FoundFile): boolean {
  const hashOf = ({ bytes }: FoundFile) => findIgnored(parseInstance(bytes, ""), bytes).ignoredHash;
  return Buffer.compare(a.bytes, b.bytes) !== 0 && hashOf(a) !== hashOf(b);
}

/** The instances in a zip, from whichever of its folders. */
export function instanceFilesInZip(bytes: Uint8Array, label: string): FoundFile[] {
  const files = listZip(bytes, label)
    .filter(({ name }) => isInstanceName(name))
    .map((entry) => foundFile(entry.name, `${label}: ${entry.name}`, entry.read()))
    .filter(mayBeInstance);
  if (files.length === 0) throw new InputError(`${label} ${NO_INSTANCES}`);
  return files.sort(compareNames);
}

function expand(pattern: string, baseDir: string): FoundFile[] {
  if (pattern.trim() === "") throw new InputError("the path of an instance is empty");
  const asWritten = resolve(baseDir, pattern);
  if (existsSync(asWritten)) return open(asWritten);

  // No shell has seen a path that comes from a file, and it may have been written on Windows.
  const portable = pattern.replaceAll("\\", "/").replace(/^~(?=\/)/, homedir);
  const path = resolve(baseDir, portable);
  if (existsSync(path) || !isDynamicPattern(portable)) return open(path);

  const matches = glob(portable, baseDir);
  const wanted = openAll(matches.filter((match) => isInstanceName(match) || /\.zip$/i.test(match)));
  if (wanted.length > 0) return wanted;
  const folders = glob(portable, baseDir, { onlyDirectories: true });
  if (folders.length > 0) return folders.flatMap(open);
  throw new InputError(
    matches.length > 0 ? `${pattern} ${NO_INSTANCES}` : `${pattern} matches no file in ${resolve(baseDir)}`,
  );
}

function open(path: string): FoundFile[] {
  const label = shortPath(path);
  if (explainingFileErrors(label, "read", () => statSync(path, { bigint: true })).isDirectory())
    return openFolder(path);
  const bytes = readFileBytes(label);
  return isZip(bytes) && !WORKBOOK.test(path)
    ? instanceFilesInZip(bytes, label)
    : [foundFile(path, label, bytes)];
}

/** For files that the user did not name one by one. */
function openAll(paths: readonly string[]): FoundFile[] {
  return paths.flatMap(open).filter(mayBeInstance);
}

/** Workbooks of schedules and of results are often kept beside instances. */
function mayBeInstance({ bytes, label }: FoundFile): boolean {
  return !WORKBOOK.test(label) || (isZip(bytes) && holdsInstance(new Workbook(bytes, new Source(label))));
}

/** The instances in a folder, or else those one level down (an unpacked archive), or else those in its zips. */
function openFolder(folder: string): FoundFile[] {
  for (const pattern of ["*", "*/*"]) {
    const files = openAll(glob(pattern, folder).filter(isInstanceName));
    if (files.length > 0) return files;
  }
  const zips = glob("*.zip", folder).filter((zip) => !/solution/i.test(basename(zip)));
  if (zips.length === 0) throw new InputError(`the folder ${shortPath(folder)} ${NO_INSTANCES}`);
  return zips.flatMap(open);
}

function glob(pattern: string, folder: string, options: { onlyDirectories?: boolean } = {}): string[] {
  try {
    return globSync(pattern, { cwd: folder, absolute: true, expandDirectories: false, ...options }).sort();
  } catch (error) {
    throw new InputError(`${pattern} is not a valid pattern: ${(error as Error).message}`, { cause: error });
  }
}

function isInstanceName(path: string): boolean {
  const name = basename(path);
  return (
    /\.(json|xlsx)$/i.test(name) && !/^(\.|sol_|~\$)/i.test(name) && !path.split("/").includes("__MACOSX")
  );
}

function foundFile(path: string, label: string, bytes: Uint8Array): FoundFile {
  const name = basename(path)
    .replace(/(?<=.)\.(json|xlsx)$/i, "")
    .normalize();
  return { name, label, bytes };
}

function shortPath(path: string): string {
  const fromHere = relative(process.cwd(), path);
  return fromHere.startsWith("..") || isAbsolute(fromHere) ? path : join(".", fromHere);
}

function compareNames(a: FoundFile, b: FoundFile): number {
  return byName(a.name, b.name);
}
