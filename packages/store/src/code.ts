import { gzipSync } from "node:zlib";
import { sha256 } from "@ihtc/disk";
import { insertRow, type Store, selectValue } from "./sql.ts";

/** One of a config's `files`, as it was when the sweep file was read. */
export interface CodeFile {
  /** Below the sweep file's folder, with forward slashes. */
  readonly path: string;
  readonly sha256: string;
  readonly executable: boolean;
  readonly bytes: Uint8Array;
}

/** The source of a command. */
export interface CodeSource {
  readonly files: readonly CodeFile[];
  /** With "-dirty" at its end if the files had changes. Null outside a git checkout, and for our solver. */
  readonly gitCommit: string | null;
}

/** Stores one version of a command's code, and each of its files once. Returns the hash that names it. */
export function saveCode(db: Store, program: object, { files, gitCommit }: CodeSource): string {
  const listing = files.map(({ path, executable, sha256 }) => ({ path, executable, sha256 }));
  const row = { git_commit: gitCommit, program, files: listing };
  const hash = sha256(JSON.stringify(row));
  if (hasRow(db, "code", hash)) return hash;
  insertRow(db, "code", { sha256: hash, ...row });
  for (const file of files) saveFile(db, "code_file", file);
  return hash;
}

export function saveFile(
  db: Store,
  table: "code_file" | "instance_file",
  { sha256, bytes }: Pick<CodeFile, "sha256" | "bytes">,
): void {
  if (!hasRow(db, table, sha256)) insertRow(db, table, { sha256, gzip: gzipSync(bytes) });
}

function hasRow(db: Store, table: string, hash: string): boolean {
  return selectValue(db, `SELECT 1 FROM ${table} WHERE sha256 = ?`, hash) !== undefined;
}
