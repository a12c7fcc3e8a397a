import { InputError, isRecord, Source } from "@ihtc/basics";
import { parseJson } from "@ihtc/formats";
import type { ZipEntry, ZipFile } from "@ihtc/formats/zip";
import type { Store } from "@ihtc/store";
import { dataFiles, tableFiles } from "./contents.ts";
import type { AuditFindings } from "./findings.ts";
import { hashContent } from "./hash-content.ts";
import { TOP_FILES } from "./layout.ts";

/** The SHA-256 of each file of a zip, by its path. Null if the file is damaged. */
export type Hashes = Map<string, string | null>;

/** A hash, two spaces, a path, and room to spare. */
const LONGEST_LINE = 1000;

/** Checks every file against the archive's list of hashes, and returns the hashes that the files really have. */
export function checkHashes(entries: readonly ZipEntry[], findings: AuditFindings): Hashes {
  const hashes: Hashes = new Map();
  for (const { name, chunks } of entries) {
    if (hashes.has(name)) findings.faults.push(`${name}: the zip has two files of this name`);
    hashes.set(name, null);
    findings.check(name, () => hashes.set(name, hashContent(chunks())));
  }
  findings.check(TOP_FILES.hashes, () => {
    const unlisted = new Set(hashes.keys());
    for (const [, hash, path] of readText(entries, TOP_FILES.hashes).matchAll(/^(\w{64}) [ *](.*)$/gm)) {
      if (!unlisted.delete(path)) findings.faults.push(`${path}: missing from the archive`);
      else if (hashes.get(path) !== hash)
        findings.faults.push(`${path}: changed after it was archived: its hash differs`);
    }
    unlisted.delete(TOP_FILES.hashes);
    for (const path of unlisted) findings.faults.push(`${path}: not in ${TOP_FILES.hashes}`);
  });
  return hashes;
}

/** Whoever edits a file can edit its hash too, so each file is also compared with the database. */
export function compareWithDatabase(
  db: Store,
  hashes: Hashes,
  isOurVersion: boolean,
  findings: AuditFindings,
): void {
  const others = new Set(hashes.keys());
  const differs = ({ path, content }: ZipFile): boolean =>
    !others.delete(path) || hashes.get(path) !== hashContent(content);
  const report = ({ path }: ZipFile): number =>
    findings.faults.push(
      `${path}: ${hashes.has(path) ? "differs from the database" : "in the database, but has no file"}`,
    );

  findings.check(TOP_FILES.database, () => {
    for (const file of dataFiles(db)) if (differs(file)) report(file);
    for (const file of tableFiles(db).files.filter(differs)) {
      if (isOurVersion) report(file);
      else
        findings.unchecked.push(
          `${file.path}: the archive is from another version of ihtc, whose table differs.`,
        );
    }
    for (const path of Object.values(TOP_FILES)) others.delete(path);
    for (const path of others) findings.faults.push(`${path}: the database has no such file`);
  });
}

/** The version of ihtc that made the archive. Throws if this one cannot read it. */
export function readVersion(entries: readonly ZipEntry[]): unknown {
  const source = new Source(TOP_FILES.manifest);
  const manifest = parseJson(readText(entries, TOP_FILES.manifest), source);
  if (isRecord(manifest) && manifest.format === 1) return manifest.ihtc;
  return source.fail("the archive has a format that this ihtc does not know. Upgrade ihtc");
}

function readText(entries: readonly ZipEntry[], path: string): string {
  const entry = entries.find(({ name }) => name === path);
  if (!entry) throw new InputError(`the zip has no ${path}`);
  if (entry.size > LONGEST_LINE * entries.length)
    throw new InputError(`${path} is too large for this archive`);
  return Buffer.concat([...entry.chunks()]).toString();
}
