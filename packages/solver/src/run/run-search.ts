import type { Ward } from "@ihtc/ward";
import type { SolverParams } from "../params/params.ts";
import type { MoveCount } from "../search/batches.ts";
import type { FinishedPlan, Plan, PlanScore } from "../state/plan.ts";
import { threadsUsed } from "../strategy/budget.ts";
import { scaledParams } from "../strategy/plan-stages.ts";
import { type Findings, NO_FINDINGS } from "../strategy/rules.ts";
import { runStages, type StageReport } from "../strategy/run-stages.ts";
import { ClockLog, type Readings } from "../threads/clock-log.ts";
import type { Host } from "../threads/host.ts";
import { ParallelSearch } from "../threads/parallel-search.ts";
import type { SearchSettings } from "./options.ts";
import type { Reporter } from "./reporter.ts";

export interface SearchRequest {
  readonly ward: Ward;
  readonly settings: SearchSettings;
  /** The old plan of a replan. */
  readonly old?: Plan;
  readonly start?: Plan & PlanScore;
  /** Of the run to replay. */
  readonly readings?: Readings;
  readonly signal?: AbortSignal;
  readonly reporter: Reporter;
  /** Gets the best plan so far after each epoch, before the reporter reports. */
  readonly onEpoch: (best: FinishedPlan) => void;
}

export interface SearchResult {
  readonly best: FinishedPlan;
  readonly moves: number;
  readonly moveStats: readonly MoveCount[];
  readonly stages: readonly StageReport[];
  readonly scaledParams: Partial<SolverParams>;
  readonly readings: Readings;
  readonly interrupted: boolean;
}

/** Starts the threads, spends the budget on the stages, and stops the threads. */
export async function runSearch(host: Host, request: SearchRequest): Promise<SearchResult> {
  const { ward, settings, old, start, readings, signal, reporter, onEpoch } = request;
  const { params, seed, timeLimit, moves } = settings;
  const budget = { ...settings, secondsPerReport: host.secondsPerReport };
  const seconds =
    timeLimit === null || readings ? null : timeLimit - reporter.seconds() - timeToFinish(ward, timeLimit);
  const threads = host.startThreads(threadsUsed(budget), { ward, params, seed, moves, seconds }, signal);
  const clockLog = new ClockLog(settings.threads, readings ?? null);
  const parallel: ParallelSearch = new ParallelSearch(threads, clockLog, () => {
    if (parallel.best) onEpoch(parallel.best);
    reporter.report(readings ? clockLog.replayedShare() : parallel.budgetUsed(), parallel.movesMade());
  });
  const findings: Findings = { ...NO_FINDINGS, start: start ? "given" : "none" };
  try {
    const plans = old ? [old] : [];
    const stages = await runStages(
      { ward, params, parallel, start, plans, findings, forecast: null },
      budget,
    );
    if (parallel.best === null) throw new Error("the search ended without a solution");
    return {
      best: parallel.best,
      moves: parallel.movesMade(),
      moveStats: parallel.moveCounts(),
      stages,
      scaledParams: scaledParams(ward, params, budget, findings),
      readings: clockLog.readings,
      interrupted: signal?.aborted ?? false,
    };
  } finally {
    await threads.close();
  }
}

/** Seconds kept back for stopping the threads, scoring, writing and exiting, with a margin for a busy machine. */
function timeToFinish({ rooms, shifts }: Ward, timeLimit: number): number {
  return 0.1 + 5e-5 * rooms * shifts + Math.min(1, 0.003 * timeLimit);
}
