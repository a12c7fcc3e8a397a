import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, posix, relative, sep } from "node:path";
import { formatCount, InputError } from "@ihtc/basics";
import { explainingFileErrors, sha256 } from "@ihtc/disk";
import type { CodeFile } from "@ihtc/store";

export const MAX_SHIPPED_FILES = 1000;
export const MAX_SHIPPED_BYTES = 64 * 2 ** 20;

/** What tools leave in a folder. It changes while the solver stays the same. */
const TOOL_FILES = new Set(["__pycache__", ".git", ".DS_Store"]);
const OWNER_MAY_RUN = 0o100;

/** Reads the files that `paths` name below `folder`, and all that is in the folders among them. */
export function readShippedFiles(paths: readonly string[], folder: string): CodeFile[] {
  const root = realpathSync(folder);
  const files = new Map<string, CodeFile>();
  let totalBytes = 0;

  const add = (path: string, above: readonly string[]): void => {
    const real = realpathSync(join(root, path));
    if (above.includes(real)) throw new InputError(`${path} is a link to a folder that holds it`);
    if (isOutside(relative(root, real))) {
      throw new InputError(`${path} is a link to ${real}, outside the sweep file's folder. Copy it in`);
    }
    const stats = statSync(real);
    if (stats.isDirectory()) {
      for (const name of readdirSync(real)) {
        if (!TOOL_FILES.has(name)) visit(posix.join(path, name), [...above, real]);
      }
    } else if (!stats.isFile()) {
      throw new InputError(`${path} is neither a file nor a folder`);
    } else if (!files.has(path)) {
      totalBytes += stats.size;
      checkLimits(path, files.size + 1, totalBytes);
      const bytes = readFileSync(real);
      files.set(path, { path, sha256: sha256(bytes), executable: (stats.mode & OWNER_MAY_RUN) > 0, bytes });
    }
  };
  const visit = (path: string, above: readonly string[]): void =>
    explainingFileErrors(path, "read", () => add(path, above));

  for (const path of paths) visit(pathBelow(path), [root]);
  if (files.size === 0) throw new InputError(`there is no file in ${paths.join(", ")}`);
  return [...files.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}

function pathBelow(written: string): string {
  const path = posix.normalize(written.replaceAll("\\", "/")).replace(/(?<=.)\/$/, "");
  if (isOutside(path)) {
    throw new InputError(`${written} must be a path that stays below the sweep file's folder. Copy it in`);
  }
  if (path === ".") {
    throw new InputError(
      "name the solver's own files and folders: the sweep's whole folder changes as it runs",
    );
  }
  return path;
}

function isOutside(path: string): boolean {
  return isAbsolute(path) || path.split(sep)[0] === "..";
}

function checkLimits(path: string, count: number, bytes: number): void {
  const advice = "Name fewer, and install the rest on the workers";
  if (count > MAX_SHIPPED_FILES) {
    throw new InputError(
      `with ${path} they pass the limit of ${formatCount(MAX_SHIPPED_FILES)} files. ${advice}`,
    );
  }
  if (bytes > MAX_SHIPPED_BYTES) {
    throw new InputError(`with ${path} they pass the limit of ${MAX_SHIPPED_BYTES / 2 ** 20} MB. ${advice}`);
  }
}
