import { SOFT_CONSTRAINTS } from "@ihtc/model";
import { executeSql, insertRow, type Store, updateRow } from "./sql.ts";

const inSnakeCase = (name: string): string => name.replace(/[A-Z]/g, "_$&").toLowerCase();

/** Each soft constraint has a column `cost_NAME`, named after its weight. */
export const COST_COMPONENTS = SOFT_CONSTRAINTS.map(({ weight }) => inSnakeCase(weight));

export const COST_COLUMNS = COST_COMPONENTS.map((name) => `cost_${name}`);

/** The validator's verdict, as the columns of a result. */
export function scoreColumns(validation: RunResult["validation"]): Record<string, number> {
  const { feasible, cost, violations, costs } = validation;
  const components = SOFT_CONSTRAINTS.map(({ name }, index) => [COST_COLUMNS[index], costs[name]]);
  return { cost, feasible: Number(feasible), violations, ...Object.fromEntries(components) };
}

/** A run's solution, as the validator sees it, and what its solver says about the way there. */
export interface RunResult {
  readonly validation: {
    readonly feasible: boolean;
    readonly cost: number;
    readonly violations: number;
    /** By the validator's name for each soft constraint. */
    readonly costs: Readonly<Record<string, number>>;
  };
  readonly seconds: number;
  /** The solver was stopped, at the deadline or by a wrapper of its own. */
  readonly cutShort: boolean;
  readonly solutionGzip: Buffer;
  readonly replayGzip: Buffer | null;
  readonly search: {
    readonly moves: number | null;
    readonly secondsToFeasible: number | null;
    readonly trace: readonly (readonly [seconds: number, cost: number])[];
    readonly moveCounts: readonly (readonly [move: string, tried: number, accepted: number])[];
    readonly params: object;
    readonly metrics: Readonly<Record<string, number>>;
  } | null;
  /** Set if what was said about the solution is untrue. It belongs in the attempt's `error`. */
  readonly warning: string | null;
}

/** What an attempt ran, used and printed, whether or not it gave a result. Null where it is not known. */
export interface Evidence {
  readonly solverBuild: string | null;
  readonly cpuSeconds: number | null;
  readonly peakMemoryMb: number | null;
  readonly machineSpeed: number | null;
  readonly logGzip: Buffer | null;
}

/** Within the caller's transaction, as is `saveEvidence`. */
export function saveResult(db: Store, run_id: number, { validation, search, ...result }: RunResult): void {
  insertRow(db, "result", {
    ...{ run_id, ...scoreColumns(validation), seconds: result.seconds, cut_short: result.cutShort },
    ...{ seconds_to_feasible: search?.secondsToFeasible, moves: search?.moves },
  });
  insertRow(db, "output", { run_id, solution_gzip: result.solutionGzip, replay_gzip: result.replayGzip });
  if (!search) return;
  const { trace, moveCounts, params, metrics } = search;
  insertRow(db, "search", { run_id, trace, move_counts: moveCounts, params, metrics });
}

export function saveEvidence(db: Store, attemptId: number, evidence: Evidence): void {
  const { solverBuild, cpuSeconds, peakMemoryMb, machineSpeed, logGzip } = evidence;
  const columns = { solver_build: solverBuild, cpu_seconds: cpuSeconds, peak_memory_mb: peakMemoryMb };
  updateRow(db, "attempt", attemptId, { ...columns, machine_speed: machineSpeed });
  if (logGzip) executeSql(db, "REPLACE INTO log (attempt_id, gzip) VALUES (?, ?)", attemptId, logGzip);
}
