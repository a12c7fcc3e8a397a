import { isOfConfigs, type RunSelection, selectConfigs } from "@ihtc/analysis";
import { counted, distinct, groupBy, listed, type Warn } from "@ihtc/basics";
import {
  chooseSweeps,
  configsOfSweeps,
  type FeasibleRun,
  feasibleRuns,
  instancesOfSweeps,
  loadSolutionFile,
  type Store,
} from "@ihtc/store";
import type { CandidateSource } from "./candidate.ts";
import { type ListedInstance, namesOf } from "./instances.ts";
import { isBeyondLimits, LIMITS } from "./provenance.ts";

export interface StoreChoice extends Omit<RunSelection, "instances"> {
  /** Admit runs beyond the competition's time or threads. */
  readonly allowOverBudget?: boolean;
}

/** The feasible runs on instances of this content, whatever the sweeps called them and however they were saved. */
export function storedCandidates(
  db: Store,
  instances: readonly ListedInstance[],
  choice: StoreChoice,
  warn: Warn,
): CandidateSource {
  const sweeps = chooseSweeps(db, choice.sweeps);
  const configs = selectConfigs(configsOfSweeps(db, sweeps), choice.configs);
  const isChosen = isOfConfigs(configs);
  const hashes = new Set<string | null>(instances.map(({ contentHash }) => contentHash));
  const names = new Set(instances.flatMap(namesOf));
  const isListed = (run: FeasibleRun): boolean => hashes.has(run.instance_content_hash);

  let runs = feasibleRuns(db, sweeps).filter(
    (run) => isChosen(run) && (isListed(run) || names.has(run.instance)),
  );
  const leaveOut = (isOut: (run: FeasibleRun) => unknown, why: string): void => {
    const out = runs.filter(isOut);
    if (out.length > 0)
      warn(
        `${counted(out.length, "run")} of ${listed(distinct(out.map(({ sweep }) => sweep)))} left out: ${why}`,
      );
    runs = runs.filter((run) => !isOut(run));
  };
  leaveOut((run) => !run.verified, "imported costs have no solutions");
  leaveOut((run) => !isListed(run), "the instance has the same name but other content");
  if (!choice.allowOverBudget)
    leaveOut(isBeyondLimits, `beyond ${LIMITS}. --allow-over-budget admits such runs`);
  if (choice.excludeOverBudget) leaveOut((run) => run.over_budget, "over their own budget");

  const keysByHash = new Map(
    instancesOfSweeps(db, sweeps).map((row) => [row.ignored_hash, row.ignored_keys]),
  );
  const byHash = groupBy(runs, (run) => run.instance_content_hash);
  return {
    commandConfigs: distinct(configs.filter(({ command }) => command !== null).map(({ family }) => family)),
    candidatesFor: ({ contentHash }) =>
      (byHash.get(contentHash) ?? []).map((run) => ({
        label: `run ${run.run_id} (${run.sweep}, ${run.config}, seed ${run.seed})`,
        read: () => loadSolutionFile(db, run.run_id) ?? new Uint8Array(),
        run,
        ignoredKeys: run.command ? JSON.parse(keysByHash.get(run.instance_ignored_hash) ?? "[]") : [],
      })),
  };
}
