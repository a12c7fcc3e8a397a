import type { Store } from "./open.ts";
import { IN_SWEEPS, selectRows } from "./sweeps.ts";

export interface ListedRun {
  readonly run_id: number;
  readonly sweep: string;
  readonly config: string;
  readonly instance: string;
  readonly instance_sha256: string | null;
  readonly seed: number;
  readonly status: "pending" | "running" | "done" | "failed";
  readonly ending: string | null;
  readonly verified: number;
  readonly feasible: number | null;
  readonly cost: number | null;
  readonly record: number | null;
  readonly seconds: number | null;
  readonly over_budget: number;
  readonly attempts: number;
  readonly worker: string | null;
  readonly error: string | null;
}

/** Each field that is set narrows the list. */
export interface RunSearch {
  /** A part of the name. */
  readonly config?: string;
  /** A part of the name. */
  readonly instance?: string;
  readonly status?: string;
}

/** Some of the runs that match, those that began last first. Only these few go through the view's joins. */
export function latestRuns(
  db: Store,
  sweeps: readonly string[],
  { config = "", instance = "", status = "" }: RunSearch,
  { limit, offset = 0 }: { limit: number; offset?: number },
): ListedRun[] {
  return selectRows<{ id: number }>(
    db,
    `SELECT run.id, sweep.name AS sweep FROM run
      JOIN config ON config.id = config_id JOIN instance ON instance.id = instance_id JOIN sweep ON sweep.id = config.sweep_id
    WHERE ${IN_SWEEPS} AND :status IN ('', status) AND instr(config.name, :config) AND instr(instance.name, :instance)
    ORDER BY attempt_id DESC, run.id LIMIT :limit OFFSET :offset`,
    sweeps,
    { config, instance, status, limit, offset },
  ).flatMap(({ id }) => findRun(db, id) ?? []);
}

export function findRun(db: Store, runId: number): ListedRun | undefined {
  const select = db.prepare<[number], ListedRun>(
    `SELECT run_id, sweep, config, instance, instance_sha256, seed, status, ending, verified, feasible, cost, record,
      seconds, over_budget, attempts, worker, error
    FROM runs WHERE run_id = ?`,
  );
  return select.get(runId);
}
