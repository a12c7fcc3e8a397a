import type { Warn } from "@ihtc/basics";
import { openForWriting, type Store } from "../open.ts";
import { errorCode } from "../store-errors.ts";
import { choosePart, type SweepPart } from "./choose.ts";

export interface ConfigContents {
  readonly config: string;
  readonly runs: number;
  readonly results: number;
  readonly solutions: number;
}

/** What `deletePart` would delete. */
export function previewDeletion(db: Store, part: SweepPart): ConfigContents[] {
  const count = db.prepare<[number], Omit<ConfigContents, "config">>(
    `SELECT count(*) AS runs, count(result.run_id) AS results, count(output.run_id) AS solutions
     FROM run LEFT JOIN result ON result.run_id = run.id LEFT JOIN output ON output.run_id = run.id
     WHERE config_id = ?`,
  );
  return choosePart(db, part).configs.flatMap(({ id, name }) =>
    count.all(id).map((row) => ({ config: name, ...row })),
  );
}

/** Deletes the configs with their runs, and whatever only they needed. A sweep goes with its last config. */
export function deletePart(db: Store, part: SweepPart): void {
  const { sweepId, configs } = choosePart(db, part);
  const chosen = "SELECT value FROM json_each(:configs)";
  const runs = `SELECT id FROM run WHERE config_id IN (${chosen})`;
  const isEmpty = "NOT EXISTS (SELECT 1 FROM config WHERE sweep_id = :sweepId)";
  // Attempts and their logs follow their run.
  const deletions = [
    ...["output", "search", "result"].map((table) => `${table} WHERE run_id IN (${runs})`),
    `run WHERE id IN (${runs})`,
    `config WHERE id IN (${chosen})`,
    "instance WHERE sweep_id = :sweepId AND id NOT IN (SELECT instance_id FROM run)",
    "worker WHERE sweep_id = :sweepId AND id NOT IN (SELECT worker_id FROM attempt)",
    "instance_file WHERE sha256 NOT IN (SELECT sha256 FROM instance WHERE sha256 IS NOT NULL)",
    `sweep WHERE id = :sweepId AND ${isEmpty}`,
  ];
  const values = { sweepId, configs: JSON.stringify(configs.map(({ id }) => id)) };
  for (const rows of deletions) db.prepare(`DELETE FROM ${rows}`).run(values);
}

/** Gives the space of deleted rows back to the disk. If that fails, nothing is lost, and later results fill it. */
export function reclaimSpace(path: string, warn: Warn): void {
  const db = openForWriting(path);
  try {
    db.exec("VACUUM; PRAGMA wal_checkpoint(TRUNCATE)");
  } catch (error) {
    if (!/^SQLITE_(FULL|IOERR|BUSY)/.test(errorCode(error))) throw error;
    warn(`${path} could not be made smaller, which takes free space of its own size and no other writer`);
  } finally {
    db.close();
  }
}
