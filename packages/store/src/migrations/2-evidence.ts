import { constants, gunzipSync } from "node:zlib";
import type { Database } from "better-sqlite3";

/** What each attempt ran, used and printed, and whether a result had to be cut short. */
export function addEvidence(db: Database): void {
  db.function("build_in_replay", buildInReplay);
  db.exec(`ALTER TABLE attempt ADD COLUMN solver_build TEXT;
    ALTER TABLE attempt ADD COLUMN cpu_seconds REAL;
    ALTER TABLE attempt ADD COLUMN peak_memory_mb REAL;
    ALTER TABLE result ADD COLUMN cut_short INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE search ADD COLUMN metrics TEXT NOT NULL DEFAULT '{}';

    CREATE TABLE log (
      attempt_id INTEGER PRIMARY KEY REFERENCES attempt ON DELETE CASCADE,
      gzip BLOB NOT NULL
    );

    UPDATE attempt SET solver_build = build_in_replay(replay_gzip) FROM output
    WHERE output.run_id = attempt.run_id AND ending = 'finished' AND replay_gzip IS NOT NULL;

    -- An attempt that gave no result goes on showing the build of its sweep.
    UPDATE attempt SET solver_build = sweep.solver_build FROM worker JOIN sweep ON sweep.id = worker.sweep_id
    WHERE worker.id = attempt.worker_id AND ending <> 'finished';`);
}

/** A replay record names the build that really ran, in its first lines, so only those are unpacked. */
function buildInReplay(gzip: Buffer): string | null {
  try {
    const head = gunzipSync(gzip.subarray(0, 400), { finishFlush: constants.Z_SYNC_FLUSH, chunkSize: 2048 });
    return /"solverBuild": "(\w+)"/.exec(head.toString("latin1"))?.[1] ?? null;
  } catch {
    return null;
  }
}
