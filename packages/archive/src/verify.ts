import { counted, InputError, withPlace } from "@ihtc/basics";
import { OpenFile, writeFileAtomic } from "@ihtc/disk";
import { isZip, listZip, type ZipEntry } from "@ihtc/formats/zip";
import { countAllRuns, readStoreAsync, type Store, structuralFaults } from "@ihtc/store";
import { checkCode, missingCodeNotes } from "./check-code.ts";
import { checkReruns, type Repeat, type RepeatOptions } from "./check-reruns.ts";
import { checkInstances, checkSolutions, otherRecordNotes } from "./check-results.ts";
import { checkHashes, compareWithDatabase, type Hashes, readVersion } from "./check-zip.ts";
import { AuditFindings } from "./findings.ts";
import { TOP_FILES } from "./layout.ts";
import { checkArchiveSize, zipLimitsFor } from "./limits.ts";
import { withDatabasePath } from "./scratch.ts";

interface VerifyOptions extends RepeatOptions {
  /** How many runs to repeat. */
  readonly rerun?: number;
  /** The version of ihtc. */
  readonly version: string;
}

interface Counts {
  /** How many solutions were scored again. */
  readonly checked: number;
  readonly reruns: readonly Repeat[];
}

export type Verdict = Counts & Pick<AuditFindings, "faults" | "unchecked">;

const NOTHING_CHECKED: Counts = { checked: 0, reruns: [] };

/** Checks an archive or a database. It changes neither, and runs no command unless that is allowed. */
export async function verify(path: string, options: VerifyOptions): Promise<Verdict> {
  const findings = new AuditFindings();
  const counts = isArchive(path)
    ? await checkArchive(path, options, findings)
    : await checkDatabase(path, options, findings);
  return { ...counts, faults: findings.faults, unchecked: findings.unchecked };
}

function isArchive(path: string): boolean {
  const file = new OpenFile(path);
  try {
    const start = file.subarray(0, 16);
    if (isZip(start) || start.includes("SQLite format")) return isZip(start);
    throw new InputError(`${path}: neither a zip nor a database. To check one solution, use ihtc validate`);
  } finally {
    file.close();
  }
}

function checkArchive(path: string, options: VerifyOptions, findings: AuditFindings): Promise<Counts> {
  return withDatabasePath(async (dbPath) => {
    const { hashes, version } = unpackDatabase(path, dbPath, findings);
    if (hashes.get(TOP_FILES.database) === null) return NOTHING_CHECKED;
    const compare = (db: Store): void =>
      compareWithDatabase(db, hashes, version === options.version, findings);
    try {
      return await checkDatabase(dbPath, { ...options, ignoreFolder: true }, findings, compare);
    } catch (error) {
      if (error instanceof InputError)
        error.message = error.message.replace(dbPath, `${path}: ${TOP_FILES.database}`);
      throw error;
    }
  });
}

/** Checks the hash of every file of a zip. Only its database is written to the disk, and under a name of ours. */
function unpackDatabase(
  path: string,
  dbPath: string,
  findings: AuditFindings,
): { hashes: Hashes; version: unknown } {
  const file = new OpenFile(path);
  try {
    checkArchiveSize(file.length, path);
    const entries = withoutTopFolder(listZip(file, path, zipLimitsFor(file.length)));
    const database = entries.find(({ name }) => name === TOP_FILES.database);
    if (!database)
      throw new InputError(`${path}: not an archive of ihtc, as it has no ${TOP_FILES.database}`);
    const version = withPlace(path, () => readVersion(entries));
    const hashes = checkHashes(entries, findings);
    if (hashes.get(database.name) !== null) writeFileAtomic(dbPath, database.chunks());
    return { hashes, version };
  } finally {
    file.close();
  }
}

/** An archive that was unpacked and packed again may have entries for its folders, and one folder round it all. */
function withoutTopFolder(entries: readonly ZipEntry[]): ZipEntry[] {
  const files = entries.filter(({ name }) => !name.endsWith("/"));
  const [top = ""] = /^[^/]*[^/.][^/]*\/|^\.\//.exec(files[0]?.name ?? "") ?? [];
  if (!files.every(({ name }) => name.startsWith(top))) return files;
  return top ? files.map((entry) => ({ ...entry, name: entry.name.slice(top.length) })) : files;
}

async function checkDatabase(
  path: string,
  options: VerifyOptions,
  findings: AuditFindings,
  checkMore?: (db: Store) => void,
): Promise<Counts> {
  return readStoreAsync(path, async (db) => {
    const faults = structuralFaults(db);
    if (faults.length > 0) {
      findings.faults.push(...faults);
      findings.unchecked.push("No run was checked, as the database itself has faults.");
      return NOTHING_CHECKED;
    }
    const checked = db.transaction(() => checkContents(db, findings))();
    checkMore?.(db);
    if (options.rerun) return { checked, reruns: await checkReruns(db, options.rerun, options, findings) };
    findings.unchecked.push("That the code gives these solutions. --rerun N repeats N runs.");
    return { checked, reruns: [] };
  });
}

function checkContents(db: Store, findings: AuditFindings): number {
  findings.check("the instances", () => checkInstances(db, findings));
  const faultsBefore = findings.faults.length;
  checkCode(db, findings);
  if (findings.faults.length === faultsBefore) findings.unchecked.push(...missingCodeNotes(db));
  const { imported, failed, unfinished } = countAllRuns(db);
  for (const [kind, count] of Object.entries({ imported, failed, unfinished })) {
    if (count > 0) findings.unchecked.push(`${counted(count, `${kind} run`)}, with no solution.`);
  }
  findings.unchecked.push(
    ...otherRecordNotes(db),
    "Times, memory and traces, which are what the workers reported.",
  );
  return checkSolutions(db, findings);
}
