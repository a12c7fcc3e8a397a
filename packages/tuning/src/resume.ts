import { existsSync } from "node:fs";
import { InputError, listed } from "@ihtc/basics";
import {
  loadTuning,
  type RunRecord,
  readStore,
  runRecords,
  type StoredTuning,
  storedSweep,
} from "@ihtc/store";
import type { Tuning } from "./read-tuning.ts";

/** Where a tuning stands in the database, as its file would go on with it. */
export interface Resumption {
  /** To be stored. It has an outcome only if the tuning has ended under this very budget. */
  readonly state: StoredTuning;
  readonly runs: readonly RunRecord[];
  /** The runs of a start in which none succeeded. A new start replaces them. */
  readonly discarded: readonly RunRecord[];
}

/** Changes nothing. Throws if the file has changed so that its runs and the stored ones would not be alike. */
export function planResumption(tuning: Tuning, dbPath: string): Resumption {
  const { name } = tuning.head;
  const fresh = { identity: tuning.identity, budget: tuning.budget, earlier: 0 };
  const { stored, runs = [] } = existsSync(dbPath)
    ? readStore(dbPath, (db) => {
        const [stored, sweep] = [loadTuning(db, name), storedSweep(db, name)];
        return { stored, runs: sweep && runRecords(db, sweep.id) };
      })
    : {};
  if (!stored) return { state: fresh, runs: [], discarded: [] };

  const differs = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);
  const changed = Object.keys(tuning.identity).filter((key) =>
    differs(tuning.identity[key], stored.identity[key]),
  );
  const hasNoResult = runs.every(({ status }) => status !== "done");
  if (hasNoResult && (changed.length > 0 || runs.every(({ status }) => status === "failed"))) {
    return { state: fresh, runs: [], discarded: runs };
  }
  if (changed.length > 0) {
    throw new InputError(
      `The tuning "${name}" has changed since it was stored in ${dbPath}, in ${listed(changed)}. ` +
        "Only its budget may change. Undo the change, or give the tuning a new name",
    );
  }
  if (!differs(tuning.budget, stored.budget)) return { state: stored, runs, discarded: [] };

  const { runs: mostRuns = Infinity, coreHours = Infinity } = tuning.budget;
  const hours = (runs.reduce((sum, { seconds }) => sum + seconds, 0) * tuning.head.configs[0].threads) / 3600;
  if (runs.length > mostRuns || hours > coreHours) {
    const spent = `${runs.length} runs and ${Number(hours.toPrecision(3))} core-hours`;
    throw new InputError(
      `The tuning "${name}" has taken ${spent} already, which is over its new budget. Raise it`,
    );
  }
  return { state: { ...fresh, earlier: runs.length }, runs, discarded: [] };
}
