import { gzipSync } from "node:zlib";
import { InputError, show, withPlace } from "@ihtc/basics";
import { sha256 } from "@ihtc/disk";
import { loadGzip } from "./load.ts";
import { insertRow, type Store, selectAll, selectOne, selectValue } from "./sql.ts";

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

/** One version of a command's code, as it is stored. */
export interface StoredCode {
  readonly gitCommit: string | null;
  readonly program: Readonly<Record<string, string>>;
  readonly files: readonly Omit<CodeFile, "bytes">[];
}

/** The database may be somebody else's, so a path that leads out of its folder is refused. */
export function loadCode(db: Store, hash: string): StoredCode {
  const sql = `SELECT git_commit, program, files FROM code
    WHERE sha256 = ? AND json_valid(program) AND json_valid(files) AND json_type(files) = 'array'`;
  const row = selectOne<Record<"git_commit" | "program" | "files", string>>(db, sql, hash);
  if (!row) throw new InputError("its code is missing from the database");
  const files: StoredCode["files"] = JSON.parse(row.files);
  const outside = files.findIndex((file) => !isPathBelow(file?.path));
  if (outside >= 0)
    throw new InputError(
      `its code has the path ${show(files[outside]?.path)}, which leads out of its folder`,
    );
  return { gitCommit: row.git_commit, program: JSON.parse(row.program) ?? {}, files };
}

/** The file with its bytes, which are checked against its hash. */
export function loadCodeFile(db: Store, file: Omit<CodeFile, "bytes">): CodeFile {
  const bytes = withPlace(file.path, () =>
    loadGzip(db, "SELECT gzip FROM code_file WHERE sha256 = ?", String(file.sha256)),
  );
  if (!bytes) throw new InputError(`${file.path} is missing from the database`);
  if (sha256(bytes) !== file.sha256)
    throw new InputError(`${file.path} was changed after it was stored: its hash differs`);
  return { ...file, bytes };
}

/** The hashes of all the code that the configs of a sweep have or had, oldest first. */
export function codeOfSweep(db: Store, sweepId: number): { family: string; code: string }[] {
  const sql = `SELECT family, code FROM (
      SELECT config.id, family, attempt.code, attempt.id AS used
      FROM config JOIN run ON config_id = config.id JOIN attempt ON run_id = run.id WHERE sweep_id = :sweepId
      UNION ALL SELECT id, family, code, NULL FROM config WHERE sweep_id = :sweepId
    ) WHERE code NOT NULL GROUP BY family, code ORDER BY min(id), min(used)`;
  return selectAll(db, sql, { sweepId });
}

function isPathBelow(path: unknown): boolean {
  return typeof path === "string" && path.split(/[/\\]/).every((part) => !/^\.{0,2}$|\0/.test(part));
}
