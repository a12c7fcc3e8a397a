// The folder on an ssh host that holds copies of the worker and of Node. Several machines may share it.
import { randomUUID } from "node:crypto";
import { readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** A running worker keeps a file with this prefix in each copy that it uses. */
const IN_USE = "in-use-";
const RENEW_MS = 60_000;
/** A mark or an unfinished download that has not changed for this long was left by a killed process. */
const ABANDONED_MS = 10 * RENEW_MS;

/** Marks a worker's copies as in use, and removes old ones. Returns the function that removes the marks. */
export function useCachedCopy(workerFolder: string, nodePath: string): () => void {
  const cache = dirname(workerFolder);
  const copies = [workerFolder, dirname(nodePath)].filter((folder) => dirname(folder) === cache);
  const marks = copies.map((folder) => join(folder, `${IN_USE}${randomUUID()}`));
  const renew = (): void => tryEach(marks, (mark) => writeFileSync(mark, ""));
  renew();
  setInterval(renew, RENEW_MS).unref();
  tryEach(["worker-", "node-"], (prefix) => removeOldCopies(entriesOf(cache, prefix)));
  tryEach([cache], () => entriesOf(cache, "part-").filter(isAbandoned).forEach(remove));
  return () => tryEach(marks, remove);
}

/** Keeps the copies in use, and the latest other, for a user who switches between two versions. */
function removeOldCopies(copies: readonly string[]): void {
  const unused = copies.filter((copy) => entriesOf(copy, IN_USE).every(isAbandoned));
  tryEach(unused.sort((a, b) => ageMs(a) - ageMs(b)).slice(1), remove);
}

function entriesOf(folder: string, prefix: string): string[] {
  return readdirSync(folder).flatMap((name) => (name.startsWith(prefix) ? [join(folder, name)] : []));
}

function ageMs(path: string): number {
  return Date.now() - statSync(path).mtimeMs;
}

function isAbandoned(path: string): boolean {
  return ageMs(path) > ABANDONED_MS;
}

function remove(path: string): void {
  rmSync(path, { recursive: true, force: true });
}

/** Another worker may be tidying up at the same time, or the disk may be full. Neither stops this worker. */
function tryEach(items: readonly string[], action: (item: string) => void): void {
  for (const item of items) {
    try {
      action(item);
    } catch {}
  }
}
