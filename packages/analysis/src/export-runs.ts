import { rmSync } from "node:fs";
import { join } from "node:path";
import { byName, groupBy, InputError } from "@ihtc/basics";
import { safeFileName, writeFileAtomic } from "@ihtc/disk";
import type { Table } from "@ihtc/formats/print";
import {
  chooseSweeps,
  configsOfSweeps,
  instancesOfSweeps,
  loadInstanceFile,
  loadReplayFile,
  loadSolutionFile,
  type MatchedRun,
  matchingRuns,
  type Store,
} from "@ihtc/store";
import { noteOn } from "./notes.ts";
import { isOfConfigs, type RunSelection, selectConfigs, selectInstances } from "./selection.ts";

/** Each field that is set narrows the choice. */
export interface RunFilter extends RunSelection {
  readonly run?: number;
  readonly seed?: number;
}

/** Writes the instance, solution and replay record of the best matching run on each instance, and lists them. */
export function exportRuns(db: Store, filter: RunFilter, folder: string): Table {
  const byInstance = groupBy(
    runsWithSolution(db, filter),
    (run) => `${run.instance}@${run.instance_content_hash} ${run.instance_ignored_hash}`,
  );
  const best = [...byInstance.values()].map(([run]) => run).sort((a, b) => byName(a.instance, b.instance));
  const sameName = groupBy(best, (run) => safeFileName(run.instance).toLowerCase());
  const rows = best.map((run) => {
    const plain = safeFileName(run.instance);
    const name = sameName.get(plain.toLowerCase())?.length === 1 ? plain : `${plain}@${run.run_id}`;
    const paths = [
      save(join(folder, "instances", `${name}.json`), loadInstanceFile(db, run.instance_sha256)),
      save(join(folder, "solutions", `sol_${name}.json`), loadSolutionFile(db, run.run_id)),
      save(join(folder, "replays", `${name}.json`), loadReplayFile(db, run.run_id)),
    ];
    return [run.run_id, run.sweep, run.config, run.seed, Boolean(run.feasible), run.cost, ...paths];
  });
  const late = best.filter((run) => run.over_budget).map((run) => `run ${run.run_id} on ${run.instance}`);
  return {
    notes: noteOn(late, (which) => `Over budget: ${which}. --exclude-over-budget leaves such runs out.`),
    columns: ["run_id", "sweep", "config", "seed", "feasible", "cost", "instance", "solution", "replay"],
    rows,
  };
}

/** Best first. */
function runsWithSolution(db: Store, filter: RunFilter): MatchedRun[] {
  const sweeps = chooseSweeps(db, filter.sweeps);
  const isChosen = isOfConfigs(selectConfigs(configsOfSweeps(db, sweeps), filter.configs));
  // Files are written under the names that their sweeps gave them, so they are chosen by those.
  const named = instancesOfSweeps(db, sweeps).map((row) => ({
    label: row.instance,
    record: row.record,
    rows: [row],
  }));
  const instances = new Set(selectInstances(named, filter.instances).map(({ label }) => label));
  const runs = matchingRuns(db, sweeps, filter).filter(
    (run) => isChosen(run) && instances.has(run.instance) && !(filter.excludeOverBudget && run.over_budget),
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
