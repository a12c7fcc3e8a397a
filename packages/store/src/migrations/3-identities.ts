import { gunzipSync } from "node:zlib";
import { InputError } from "@ihtc/basics";
import { findRecord, parseInstance } from "@ihtc/model";
import { contentHash } from "@ihtc/model/files";
import type { Database } from "better-sqlite3";

/**
 * An instance is known by its content, and a command by its files, whose hashes `config.program` holds.
 * `config.rounded` marks the commands that got their numbers as JavaScript prints them: 1 for 1.0.
 */
export function addIdentities(db: Database): void {
  db.exec(`ALTER TABLE instance ADD COLUMN content_hash TEXT;
    ALTER TABLE config ADD COLUMN program TEXT;
    ALTER TABLE config ADD COLUMN rounded INTEGER NOT NULL DEFAULT 0;
    UPDATE config SET rounded = 1 WHERE command IS NOT NULL`);

  const identify = db.prepare(
    `UPDATE instance SET content_hash = ?, record = ifnull(record, ?), competition_best = ifnull(competition_best, ?)
     WHERE sha256 = ?`,
  );
  for (const sha256 of db.prepare<[], string>("SELECT sha256 FROM instance_file").pluck().all()) {
    const hash = findRecord(sha256) ? sha256 : hashOfStoredFile(db, sha256);
    const { record = null, competitionBest = null } = findRecord(hash) ?? {};
    identify.run(hash, record, competitionBest, sha256);
  }
}

/** A file that cannot be read is known by its bytes alone, so that the rest of the database still opens. */
function hashOfStoredFile(db: Database, sha256: string): string {
  const gzip = db.prepare("SELECT gzip FROM instance_file WHERE sha256 = ?").pluck().get(sha256) as Buffer;
  try {
    return contentHash(parseInstance(gunzipSync(gzip), sha256));
  } catch (error) {
    const isDamagedGzip = String((error as NodeJS.ErrnoException).code).startsWith("Z_");
    if (error instanceof InputError || isDamagedGzip) return sha256;
    throw error;
  }
}
