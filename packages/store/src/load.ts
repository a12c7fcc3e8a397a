import { gunzipSync } from "node:zlib";
import { InputError } from "@ihtc/basics";
import { type Store, selectValue } from "./sql.ts";

/** The limit of a config's files, which is the highest of all. */
const MOST_BYTES = 64 * 2 ** 20;

export interface TracePoint {
  readonly seconds: number;
  /** The best feasible cost at that time. */
  readonly cost: number;
}

/** The instance file with this hash (`runs.instance_sha256`), byte for byte. */
export function loadInstanceFile(db: Store, sha256: string): Buffer | undefined {
  return loadGzip(db, "SELECT gzip FROM instance_file WHERE sha256 = ?", sha256);
}

/** The solution file of a run, as its solver wrote it. Imported and unfinished runs have none. */
export function loadSolutionFile(db: Store, runId: number): Buffer | undefined {
  return loadGzip(db, "SELECT solution_gzip FROM output WHERE run_id = ?", runId);
}

/** The file that `ihtc solve --replay` takes. Only runs of our own solver have one. */
export function loadReplayFile(db: Store, runId: number): Buffer | undefined {
  return loadGzip(db, "SELECT replay_gzip FROM output WHERE run_id = ?", runId);
}

/** How the cost fell during a run. Empty unless our own solver reached a feasible schedule. */
export function loadTrace(db: Store, runId: number): TracePoint[] {
  const json = selectValue<string>(db, "SELECT trace FROM search WHERE run_id = ?", runId);
  const points: [number, number][] = JSON.parse(json ?? "[]");
  return points.map(([seconds, cost]) => ({ seconds, cost }));
}

/** The wall time of a run's solver. Imported and unfinished runs have none. */
export function loadSeconds(db: Store, runId: number): number | null {
  return selectValue<number | null>(db, "SELECT seconds FROM result WHERE run_id = ?", runId) ?? null;
}

/** The sweep file as it was written. Earlier releases did not keep it. */
export function loadSweepFile(db: Store, sweepId: number): string | undefined {
  return selectValue<string | null>(db, "SELECT file_text FROM sweep WHERE id = ?", sweepId) ?? undefined;
}

export function loadGzip(db: Store, sql: string, key: string | number): Buffer | undefined {
  const gzip = selectValue<Buffer | null>(db, sql, key);
  try {
    return gzip ? gunzipSync(gzip, { maxOutputLength: MOST_BYTES }) : undefined;
  } catch (error) {
    throw new InputError("a file in the database is damaged, or larger than any that ihtc stores", {
      cause: error,
    });
  }
}
