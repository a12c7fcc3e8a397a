import { randomUUID } from "node:crypto";
import {
  accessSync,
  type BigIntStats,
  chmodSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "@ihtc/basics";
import { explainingFileErrors } from "./file-error.ts";

/** A large file may come in chunks. */
type Content = Uint8Array | string | Iterable<Uint8Array>;

/** Whatever happens, the path holds either its old content or all of the new. Makes missing folders. */
export function writeFileAtomic(path: string, data: Content): void {
  writeFilesAtomic(new Map([[path, data]]));
}

/** For files that belong together: none is replaced until all have been written in full. */
export function writeFilesAtomic(files: ReadonlyMap<string, Content>): void {
  const drafts: string[] = [];
  try {
    const finishes = Array.from(files, ([path, data]) =>
      explainingFileErrors(path, "written", () => {
        const { target, existing } = prepare(path);
        if (existing && !existing.isFile()) return { path, finish: () => write(target, data, "w") };
        const draft = draftBeside(target);
        drafts.push(draft);
        const mode = existing && Number(existing.mode);
        write(draft, data, "wx", mode);
        if (mode) chmodSync(draft, mode);
        return { path, finish: () => renameSync(draft, target) };
      }),
    );
    for (const { path, finish } of finishes) explainingFileErrors(path, "written", finish);
  } finally {
    for (const draft of drafts.filter((path) => existsSync(path))) rmSync(draft, { force: true });
  }
}

/** A draft, which is opened with "wx", is on the disk when this returns. */
function write(path: string, data: Content, flag: "w" | "wx", mode?: number): void {
  const descriptor = openSync(path, flag, mode);
  try {
    const isWhole = typeof data === "string" || data instanceof Uint8Array;
    for (const chunk of isWhole ? [data] : data) writeFileSync(descriptor, chunk);
    if (flag === "wx") fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Fails now as `writeFileAtomic` would fail later. Makes missing folders, and leaves the file as it is. */
export function assertWritable(path: string): void {
  explainingFileErrors(path, "written", () => {
    const { target, existing } = prepare(path);
    if (existing && !existing.isFile()) return;
    const draft = draftBeside(target);
    writeFileSync(draft, "", { flag: "wx" });
    rmSync(draft);
  });
}

/** A link is written through, and a device or pipe (/dev/stdout) is written to: neither is replaced. */
function prepare(path: string): { target: string; existing: BigIntStats | undefined } {
  // Not a plain stat: see read-file.ts.
  const existing = existsSync(path) ? statSync(path, { bigint: true }) : undefined;
  if (existing?.isDirectory() || /[\\/]$/.test(path)) {
    throw new InputError(`${path} cannot be written: it is a folder, not a file`);
  }
  if (existing) accessSync(path, constants.W_OK);
  else makeFolder(dirname(resolve(path)));
  return { target: existing?.isFile() ? realpathSync(path) : path, existing };
}

/** Node's recursive mkdir never returns where the system denies that an existing parent exists (/proc). */
function makeFolder(folder: string): void {
  if (existsSync(folder)) return;
  if (dirname(folder) !== folder) makeFolder(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (error) {
    // Another process may just have made it.
    if (!existsSync(folder)) throw error;
  }
}

function draftBeside(target: string): string {
  return join(dirname(target), `.ihtc-${randomUUID()}.tmp`);
}
