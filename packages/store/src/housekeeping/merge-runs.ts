import type { Counterparts } from "./merge-plan.ts";
import type { MergeSides, WholeRow } from "./rows.ts";

export interface MergeCounts {
  /** Runs that were not here. */
  added: number;
  /** Runs that had come further there than here. */
  completed: number;
  unchanged: number;
}

type Workers = Counterparts["workers"];

/** How far a run has come. The side that has come further wins. */
const PROGRESS: Readonly<Record<string, number>> = { pending: 0, running: 0, failed: 1, done: 2 };

export function mergeRuns(sides: MergeSides, counterparts: Counterparts): MergeCounts {
  const counts = { added: 0, completed: 0, unchanged: 0 };
  for (const [theirId, config] of counterparts.configs) {
    for (const run of sides.theirs.all("run", { config_id: theirId })) {
      const instance = counterparts.instances.get(run.instance_id);
      if (!instance) continue;
      const conflict = (text: string): void =>
        sides.conflict(`${config.name} on ${instance.name}, seed ${run.seed}, ${text}`);
      const key = { config_id: config.id, instance_id: instance.id, seed: run.seed };
      counts[mergeRun({ ...sides, conflict }, run, key, counterparts.workers)]++;
    }
  }
  return counts;
}

function mergeRun(sides: MergeSides, run: WholeRow, key: WholeRow, workers: Workers): keyof MergeCounts {
  const { ours, theirs } = sides;
  const own = ours.one("run", key);
  if (own && PROGRESS[String(own.status)] >= PROGRESS[String(run.status)]) {
    if (run.status === "done") checkSameResult(sides, own, run);
    return "unchanged";
  }

  const target = own ?? ours.copy(theirs, "run", { ...run, ...key, attempts: 0 });
  if (own) ours.copyDetails(theirs, "run", run.id, own.id);
  const status = run.status === "running" ? "pending" : run.status;
  ours.update("run", target.id, { status, ...copyAttempts(sides, run, target, workers) });
  return own ? "completed" : "added";
}

function checkSameResult({ ours, theirs, conflict }: MergeSides, own: WholeRow, run: WholeRow): void {
  const describe = (result?: WholeRow): string =>
    result?.feasible ? `costs ${result.cost}` : `is infeasible at ${result?.cost ?? "no known cost"}`;
  const here = describe(ours.one("result", { run_id: own.id }));
  const there = describe(theirs.one("result", { run_id: run.id }));
  if (here !== there) conflict(`${here} here, but ${there} there`);
}

/** Their attempts follow ours. Returns the columns of our run that count and name its attempts. */
function copyAttempts(
  { ours, theirs }: MergeSides,
  run: WholeRow,
  own: WholeRow,
  workers: Workers,
): WholeRow {
  let attempts = Number(own.attempts);
  let shown: WholeRow[string] = null;
  for (const { id: theirId, number: _, ...attempt } of theirs.all("attempt", { run_id: run.id })) {
    // The lease identifies an attempt. If another run has it here, as after a rename, this copy needs its own.
    const isTaken = (ours.one("attempt", { lease: attempt.lease })?.run_id ?? own.id) !== own.id;
    const row = {
      ...attempt,
      lease: isTaken ? `${attempt.lease}/${own.id}` : attempt.lease,
      run_id: own.id,
      worker_id: workers.get(attempt.worker_id)?.id ?? null,
      ending: attempt.ending ?? "stopped",
    };
    const known = ours.one("attempt", { lease: row.lease });
    if (known) ours.update("attempt", known.id, row);
    if (known) ours.copyDetails(theirs, "attempt", theirId, known.id);
    const { id } = known ?? ours.copy(theirs, "attempt", { ...row, id: theirId, number: ++attempts });
    if (theirId === run.attempt_id) shown = id;
  }
  return { attempts, attempt_id: shown, forgiven: Math.max(Number(own.forgiven), Number(run.forgiven)) };
}
