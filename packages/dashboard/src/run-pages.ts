import { InputError } from "@ihtc/basics";
import { parseInstance, parseSolution } from "@ihtc/model";
import { renderView } from "@ihtc/schedule-view";
import {
  findRun,
  isBeingRun,
  type ListedRun,
  loadInstanceFile,
  loadLog,
  loadSolutionFile,
  readStore,
  type Store,
  searchRuns,
} from "@ihtc/store";
import { renderRunList, renderRunLogs } from "./pages/runs.ts";
import { type ServedData, servedSweeps } from "./served-data.ts";

const RUNS_PER_PAGE = 100;

export function runListPage(served: ServedData, query: URLSearchParams): string {
  const { config, instance, status, sort, order, offset: from = "" } = Object.fromEntries(query);
  const offset = /^\d{1,9}$/.test(from) ? Number(from) : 0;
  const search = { config, instance, status, sort, isDescending: order === "desc", offset };
  return readStore(served.database, (db) => {
    const sweeps = servedSweeps(db, served);
    // Asked first, so that the last list of a sweep has its last results.
    const isChanging = sweeps.some((sweep) => isBeingRun(db, sweep));
    const runs = searchRuns(db, sweeps, { ...search, limit: RUNS_PER_PAGE + 1 });
    const nextOffset = runs.length > RUNS_PER_PAGE ? offset + RUNS_PER_PAGE : null;
    return renderRunList({ runs: runs.slice(0, RUNS_PER_PAGE), query, nextOffset, isChanging });
  });
}

export function logPage({ database }: ServedData, runId: number): string {
  return readStore(database, (db) => {
    const run = existingRun(db, runId);
    const logs = Array.from({ length: run.attempts }, (_, earlier) =>
      loadLog(db, runId, run.attempts - earlier),
    );
    return renderRunLogs(run, logs);
  });
}

/** `back` is the address of the page that the reader came from. */
export function schedulePage({ database }: ServedData, runId: number, back: string): string {
  const { run, instanceFile, solutionFile } = readStore(database, (db) => {
    const run = existingRun(db, runId);
    const instanceFile = loadInstanceFile(db, run.instance_sha256 ?? "");
    return { run, instanceFile, solutionFile: loadSolutionFile(db, runId) };
  });
  if (!instanceFile || !solutionFile) {
    throw new InputError(
      `Run ${runId} has no schedule: it is ${run.status === "done" ? "an imported cost" : run.status}`,
    );
  }
  const label = `Run ${runId}, ${run.config}, seed ${run.seed}`;
  const instance = parseInstance(instanceFile, run.instance);
  const labels = { instance: run.instance, solution: label, record: run.record ?? undefined, back };
  return renderView(instance, parseSolution(solutionFile, label, instance), labels);
}

export function existingRun(db: Store, runId: number): ListedRun {
  const run = findRun(db, runId);
  if (!run) throw new InputError(`There is no run ${runId}`);
  return run;
}
