import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@ihtc/basics";
import { sha256 } from "@ihtc/disk";
import { PORTABLE_WORKER_FOLDER } from "../process-entries.ts";

/** A file for a host's cache. Its path there names its version, so a file of the right size is the right one. */
export interface CacheFile {
  readonly path: string;
  readonly bytes: Buffer;
}

/** The worker with our solver, as plain JavaScript that needs nothing but Node. */
export interface PortableWorker {
  readonly files: readonly CacheFile[];
  /** The file to start. */
  readonly entry: string;
}

/** Read once for a sweep, so that a later rebuild of ihtc does not change what its hosts get. */
export function readPortableWorker(): PortableWorker {
  const files = [
    { path: "package.json", bytes: Buffer.from('{ "type": "module" }\n') },
    ...portableFileNames().map((name) => ({
      path: `dist/${name}`,
      bytes: readFileSync(join(PORTABLE_WORKER_FOLDER, name)),
    })),
  ];
  const hash = sha256(Buffer.from(files.map(({ path, bytes }) => `${sha256(bytes)} ${path}`).join("\n")));
  const folder = `worker-${hash.slice(0, 16)}`;
  return {
    files: files.map(({ path, bytes }) => ({ path: `${folder}/${path}`, bytes })),
    entry: `${folder}/dist/ssh-worker-process.js`,
  };
}

function portableFileNames(): string[] {
  try {
    return readdirSync(PORTABLE_WORKER_FOLDER).sort();
  } catch {
    throw new InputError(
      `--ssh needs ${PORTABLE_WORKER_FOLDER}, which is missing. Build or install ihtc again`,
    );
  }
}
