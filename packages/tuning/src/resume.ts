import { existsSync } from "node:fs";
import { InputError, listed, sum } from "@ihtc/basics";
import {
  changedKeys,
  loadTuning,
  type RunRecord,
  readStore,
  type StoredTuning,
  type TrialRecord,
  trialRecords,
} from "@ihtc/store";
import { forecastBudget, type Setting } from "@ihtc/tuner";
import type { Tuning } from "./read-tuning.ts";

/** A new round has a test of its own. With fewer runs than this it could have none, so the last round goes on. */
const FEWEST_RUNS_OF_A_ROUND = 4;

/** Where a tuning stands in the database, as its file would go on with it. */
export interface Resumption {
  /** To be stored. It keeps its outcome only if the budget is the same. */
  readonly state: StoredTuning;
  readonly runs: readonly TrialRecord[];
  /** The runs of a start in which none succeeded. A new start replaces them. */
  readonly discarded: readonly TrialRecord[];
}

/** Changes nothing. Throws if the file has changed so that its runs and the stored ones would not be alike. */
export function planResumption(tuning: Tuning, dbPath: string): Resumption {
  const { identity, budget, head } = tuning;
  const fresh = { identity, budget, round: 1, outcome: null };
  const { stored, runs = [] } = existsSync(dbPath)
    ? readStore(dbPath, (db) => ({ stored: loadTuning(db, head.name), runs: trialRecords(db, head.name) }))
    : {};
  if (!stored) return { state: fresh, runs: [], discarded: [] };

  const changed = changedKeys(identity, stored.identity);
  if (changed.length === 0 && !runs.every((run) => fitsSpace(tuning, run)))
    changed.push("the meaning of its conditions");
  const hasNoResult = runs.every(({ status }) => status !== "done");
  if (hasNoResult && (changed.length > 0 || runs.every(({ status }) => status === "failed"))) {
    return { state: fresh, runs: [], discarded: runs };
  }
  if (changed.length > 0) {
    throw new InputError(
      `The tuning "${head.name}" has changed since it was stored in ${dbPath}, in ${listed(changed)}. ` +
        "Only its budget may change. Undo the change, or give the tuning a new name",
    );
  }
  if (changedKeys(budget, stored.budget).length === 0) return { state: stored, runs, discarded: [] };
  const round = stored.round + Number(runsLeft(tuning, runs) >= FEWEST_RUNS_OF_A_ROUND);
  return { state: { ...fresh, round }, runs, discarded: [] };
}

export function hasEnded({ status }: RunRecord): boolean {
  return status === "done" || status === "failed";
}

export function settingOf({ task }: Tuning, { params }: RunRecord): Setting {
  return task.space.settingFrom(({ name }) => params[name]);
}

/** Whether the same parameters are active in a stored run as when it ran. An older ihtc may have read the file otherwise. */
function fitsSpace(tuning: Tuning, run: RunRecord): boolean {
  const setting = settingOf(tuning, run);
  return tuning.task.space.parameters.every((parameter) => {
    const value = run.params[parameter.name] ?? "";
    const mayBeEmpty = "values" in parameter && parameter.values.includes("");
    return Object.hasOwn(setting, parameter.name) ? value !== "" || mayBeEmpty : value === "";
  });
}

/** About how many more runs the budget buys. Throws if the stored runs have taken more than all of it. */
function runsLeft({ budget, head, task }: Tuning, runs: readonly RunRecord[]): number {
  const coreSeconds = runs.filter(hasEnded).map(({ seconds }) => seconds * head.configs[0].threads);
  const hours = sum(coreSeconds) / 3600;
  if (runs.length > (budget.runs ?? Infinity) || hours > (budget.coreHours ?? Infinity)) {
    const spent = `${runs.length} runs and ${Number(hours.toPrecision(3))} core-hours`;
    throw new InputError(
      `The tuning "${head.name}" has taken ${spent} already, which is over its new budget. Raise it`,
    );
  }
  const finished = coreSeconds.map((spent) => ({ result: { cost: null, spent } }));
  return (budget.runs ?? forecastBudget(finished, task.budget).expectedRuns) - runs.length;
}
