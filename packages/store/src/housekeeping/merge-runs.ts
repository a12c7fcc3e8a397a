import type { Counterparts } from "./merge-plan.ts";
import type { MergeSides } from "./merge-sides.ts";
import type { Row } from "./rows.ts";

export interface RunTally {
  /** Runs that were not here. */
  added: number;
  /** Runs that had come further there than here. */
  completed: number;
  unchanged: number;
}

/** How far a run has come. The side that has come further wins. */
const PROGRESS: Readonly<Record<string, number>> = { pending: 0, running: 0, failed: 1, done: 2 };

export function mergeRuns(sides: MergeSides, counterparts: Counterparts): RunTally {
  const tally = { added: 0, completed: 0, unchanged: 0 };
  for (const [theirId, config] of counterparts.configs) {
    for (const run of sides.theirs.all("run", { config_id: theirId })) {
      const instance = counterparts.instances.get(run.instance_id);
      if (!instance) continue;
      const conflict = (text: string): void =>
        sides.conflict(`${config.name} on ${instance.name}, seed ${run.seed}, ${text}`);
      const key = { config_id: config.id, instance_id: instance.id, seed: run.seed };
      tally[mergeRun({ ...sides, conflict }, run, key, counterparts.workers)]++;
    }
  }
  return tally;
}

function mergeRun(sides: MergeSides, run: Row, key: Row, workers: Counterparts["workers"]): keyof RunTally {
  const { ours, theirs } = sides;
  const own = ours.one("run", key);
  if (own && PROGRESS[String(own.status)] >= PROGRESS[String(run.status)]) {
    if (run.status === "done") checkSameResult(sides, own, run);
    return "unchanged";
  }

  const id = own?.id ?? ours.insert("run", key);
  const status = run.status === "running" ? "pending" : run.status;
  ours.update("run", id, {
    status,
    ...copyAttempts(sides, run, own ?? { id, attempts: 0, forgiven: 0 }, workers),
  });
  for (const table of ["result", "search", "output"]) {
    const row = theirs.one(table, { run_id: run.id });
    if (row) ours.insert(table, { ...row, run_id: id });
  }
  return own ? "completed" : "added";
}

function checkSameResult({ ours, theirs, conflict }: MergeSides, own: Row, run: Row): void {
  const [here, there] = [
    ours.one("result", { run_id: own.id }),
    theirs.one("result", { run_id: run.id }),
  ].map((result) =>
    result?.feasible ? `costs ${result.cost}` : `is infeasible at ${result?.cost ?? "no known cost"}`,
  );
  if (here !== there) conflict(`${here} here, but ${there} there`);
}

/** Their attempts follow ours. Returns the columns of our run that count and name its attempts. */
function copyAttempts(
  { ours, theirs }: MergeSides,
  run: Row,
  own: Row,
  workers: Counterparts["workers"],
): Row {
  let attempts = Number(own.attempts);
  let shown: Row[string] = null;
  for (const { id: theirId, number: _, ...attempt } of theirs.all("attempt", { run_id: run.id })) {
    // A lease tells an attempt that is here already. If that is so under another name, this one needs its own.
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
    const id = known?.id ?? ours.insert("attempt", { ...row, number: ++attempts });
    const log = theirs.one("log", { attempt_id: theirId });
    if (log && !ours.one("log", { attempt_id: id })) ours.insert("log", { ...log, attempt_id: id });
    if (theirId === run.attempt_id) shown = id;
  }
  return { attempts, attempt_id: shown, forgiven: Math.max(Number(own.forgiven), Number(run.forgiven)) };
}
