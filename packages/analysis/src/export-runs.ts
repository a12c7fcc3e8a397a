import { rmSync } from "node:fs";
import { join } from "node:path";
import { byName, groupBy, InputError, safeFileName, unknownName, writeFileAtomic } from "@ihtc/files";
import type { Table } from "@ihtc/files/print";
import {
  chooseSweeps,
  IN_SWEEPS,
  loadInstanceFile,
  loadReplayFile,
  loadSolutionFile,
  type Store,
  selectRows,
} from "@ihtc/store";

/** Each field that is set narrows the choice. */
export interface RunFilter {
  readonly sweeps?: readonly string[];
  readonly run?: number;
  readonly config?: string;
  readonly instance?: string;
  readonly seed?: number;
}

interface StoredRun {
  readonly run_id: number;
  readonly sweep: string;
  readonly config: string;
  readonly instance: string;
  readonly instance_sha256: string;
  readonly seed: number;
  readonly status: string;
  readonly verified: number;
  readonly feasible: number;
  readonly cost: number;
}

/** Writes the instance, solution and replay record of the best matching run on each instance, and lists them. */
export function exportRuns(db: Store, filter: RunFilter, folder: string): Table {
  const byFile = groupBy(matchingRuns(db, filter), (run) => `${run.instance}@${run.instance_sha256}`);
  const best = [...byFile.values()].map(([run]) => run).sort((a, b) => byName(a.instance, b.instance));
  const namesakes = groupBy(best, (run) => safeFileName(run.instance).toLowerCase());
  const rows = best.map((run) => {
    const plain = safeFileName(run.instance);
    const name = namesakes.get(plain.toLowerCase())?.length === 1 ? plain : `${plain}@${run.run_id}`;
    const paths = [
      save(join(folder, "instances", `${name}.json`), loadInstanceFile(db, run.instance_sha256)),
      save(join(folder, "solutions", `sol_${name}.json`), loadSolutionFile(db, run.run_id)),
      save(join(folder, "replays", `${name}.json`), loadReplayFile(db, run.run_id)),
    ];
    return [run.run_id, run.sweep, run.config, run.seed, Boolean(run.feasible), run.cost, ...paths];
  });
  return {
    columns: ["run_id", "sweep", "config", "seed", "feasible", "cost", "instance", "solution", "replay"],
    rows,
  };
}

/** Best first. */
function matchingRuns(db: Store, { sweeps: named, run, config, instance, seed }: RunFilter): StoredRun[] {
  const sweeps = chooseSweeps(db, named);
  const name = instance?.replace(/\.json$/i, "");
  for (const [kind, wanted] of [
    ["config", config],
    ["instance", name],
  ] as const) {
    const rows = selectRows<{ name: string }>(
      db,
      `SELECT DISTINCT ${kind} AS name FROM ${kind}s WHERE ${IN_SWEEPS}`,
      sweeps,
    );
    const known = rows.map((row) => row.name);
    if (wanted !== undefined && !known.includes(wanted))
      throw new InputError(unknownName(kind, wanted, known));
  }
  const runs = selectRows<StoredRun>(
    db,
    `SELECT run_id, sweep, config, instance, instance_sha256, seed, status, verified, feasible, cost FROM runs
    WHERE ${IN_SWEEPS} AND run_id = coalesce(:run, run_id) AND seed = coalesce(:seed, seed)
      AND config = coalesce(:config, config) AND instance = coalesce(:instance, instance)
    ORDER BY violations, cost, run_id`,
    sweeps,
    { run: run ?? null, seed: seed ?? null, config: config ?? null, instance: name ?? null },
  );
  const stored = runs.filter(({ verified }) => verified);
  if (stored.length > 0) return stored;
  if (runs.length === 0)
    throw new InputError(`${db.name}: no run matches. \`ihtc query best\` lists some with their ids`);
  const [{ run_id, status }] = runs;
  throw new InputError(
    `no matching run has a solution: run ${run_id} is ${status === "done" ? "an imported cost" : status}`,
  );
}

/** Where a run has no such file, none from an earlier export may pass for its own. */
function save(path: string, bytes: Uint8Array | undefined): string | null {
  if (bytes) writeFileAtomic(path, bytes);
  else rmSync(path, { force: true });
  return bytes ? path : null;
}
