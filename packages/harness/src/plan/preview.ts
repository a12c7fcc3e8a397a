import { existsSync } from "node:fs";
import { readStore } from "@ihtc/store";
import { checkCommands } from "./check-command.ts";
import { compareWithStore, configsToRun } from "./compare.ts";
import type { PlanOptions, Sweep } from "./sweep.ts";

export interface ConfigPreview {
  readonly config: string;
  readonly runs: number;
  /** The runs that starting the sweep now would do. */
  readonly toDo: number;
  /** What those runs would take. Null for a budget in moves, whose time depends on the machine. */
  readonly coreHours: number | null;
}

/** What a sweep would do, config by config. Nothing is written, and the database need not exist. */
export function previewSweep(sweep: Sweep, dbPath: string, options: PlanOptions = {}): ConfigPreview[] {
  const comparison = existsSync(dbPath)
    ? readStore(dbPath, (db) => compareWithStore(db, sweep, options, dbPath))
    : compareWithStore(undefined, sweep);
  checkCommands(sweep, configsToRun(comparison), options);
  return comparison.sweep.configs.map(({ name, timeLimit, threads }) => {
    const toDo = comparison.missing.get(name) ?? 0;
    const coreHours = timeLimit === null ? null : (toDo * threads * timeLimit) / 3600;
    return { config: name, runs: sweep.instances.length * sweep.seeds.length, toDo, coreHours };
  });
}
