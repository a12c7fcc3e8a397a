import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { changeStore, openForWriting } from "@ihtc/store";
import { readSweep } from "../plan/read-sweep.ts";
import { storePlan } from "../plan/store-plan.ts";
import type { PlanOptions } from "../plan/sweep.ts";
import type { TrialOptions } from "../plan/trial.ts";
import { type Project, project } from "./ward.ts";

interface Planner extends Project {
  readonly warnings: string[];
  /** Writes a file below the folder, and returns its path. */
  readonly write: (path: string, content: string, mode?: number) => string;
  /** Stores the plan of a sweep file, by default the project's own. */
  readonly plan: (options?: PlanOptions & TrialOptions, spec?: string) => ReturnType<typeof storePlan>;
  /** As `plan`, and then marks every run as done. Returns how many there were to do. */
  readonly finish: (options?: PlanOptions & TrialOptions, spec?: string) => number;
}

/** A project whose sweep is planned in a real database, though no run takes place. */
export function planner(keys: object = {}): Planner {
  const trial = project(keys);
  const warnings: string[] = [];
  const onWarning = (message: string): void => void warnings.push(message);
  const plan: Planner["plan"] = (options = {}, spec = trial.spec) => {
    const db = openForWriting(trial.db);
    try {
      return storePlan(db, readSweep(spec, { onWarning, ...options }), { onWarning, ...options });
    } finally {
      db.close();
    }
  };
  return {
    ...trial,
    warnings,
    plan,
    write: (path, content, mode) => {
      const file = join(trial.folder, path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content, { mode });
      return file;
    },
    finish: (options, spec) => {
      const { missing } = plan(options, spec);
      changeStore(trial.db, (db) => db.exec("UPDATE run SET status = 'done'"));
      return [...missing.values()].reduce((sum, runs) => sum + runs, 0);
    },
  };
}
