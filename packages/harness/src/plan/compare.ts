import { type Store, storedRuns } from "@ihtc/store";
import { type ConfigMatch, matchConfigs } from "./match-configs.ts";
import { matchSolvers, type SolverMatch, TAG_ADVICE } from "./match-solvers.ts";
import { matchInstances, matchSweep, refuseChanges } from "./match-sweep.ts";
import type { Config, PlanOptions, Sweep } from "./sweep.ts";
import { chooseVersions } from "./versions.ts";

interface RunCounts {
  readonly done: number;
  /** The ids of failed runs. */
  readonly failed: readonly number[];
  /** The ids of unfinished runs that the file has stopped asking for. */
  readonly unwanted: readonly number[];
  /** For each config, its runs with no result yet, stored or not. */
  readonly missing: ReadonlyMap<string, number>;
}

/** A sweep file, compared with the stored sweep of the same name. */
export interface SweepComparison extends RunCounts {
  /** The sweep to go on with, in which a config may have its stored name, and an instance its stored file. */
  readonly sweep: Sweep;
  readonly matches: readonly ConfigMatch[];
  readonly solvers: SolverMatch;
}

/**
 * Reads only. Throws if going on would put different runs under one name. With `retryFailed`, failed runs
 * count as missing.
 */
export function compareWithStore(
  db: Store | undefined,
  sweep: Sweep,
  options: PlanOptions = {},
  dbPath: string = db?.name ?? "",
): SweepComparison {
  const stored = db && matchSweep(db, sweep, dbPath);
  const versions = chooseVersions(sweep, stored, options);
  const { matches, changes } = matchConfigs(versions, stored?.configs ?? [], options.onWarning);
  const { instances, changes: edits } = matchInstances(sweep, sweep.configs, stored);
  refuseChanges([...changes, ...edits], sweep.name, dbPath, changes.length > 0 ? `. ${TAG_ADVICE}` : "");

  const counts = countStoredRuns(db && stored ? storedRuns(db, stored.id) : [], sweep, matches, options);
  const configs = matches.map(({ config }) => config);
  const toRun = configs.filter(({ name }) => counts.missing.get(name));
  const solvers = matchSolvers(sweep, { configs, toRun }, stored, options);
  const resumed = { ...sweep, instances, configs: configs.map(solvers.withoutOutputs) };
  return { ...counts, sweep: resumed, matches, solvers };
}

/** The configs that have runs to do. */
export function configsToRun({ sweep, missing }: SweepComparison): Config[] {
  return sweep.configs.filter(({ name }) => missing.get(name));
}

function countStoredRuns(
  runs: ReturnType<typeof storedRuns>,
  sweep: Sweep,
  matches: readonly ConfigMatch[],
  { retryFailed }: PlanOptions,
): RunCounts {
  const missing = new Map(
    matches.map(({ config }) => [config.name, sweep.instances.length * sweep.seeds.length]),
  );
  const counts = { done: 0, failed: [] as number[], unwanted: [] as number[], missing };
  const names = new Map(matches.map(({ config, stored }) => [stored?.name, config.name]));
  const instances = new Set(sweep.instances.map(({ name }) => name));
  const seeds = new Set(sweep.seeds);
  for (const { id, status, config, instance, seed } of runs) {
    const name = names.get(config);
    if (name === undefined || !instances.has(instance) || !seeds.has(seed)) {
      if (!sweep.isTrial && (status === "pending" || status === "running")) counts.unwanted.push(id);
      continue;
    }
    if (status === "done") counts.done++;
    if (status === "failed") counts.failed.push(id);
    if (status === "done" || (status === "failed" && !retryFailed))
      missing.set(name, (missing.get(name) ?? 0) - 1);
  }
  return counts;
}
