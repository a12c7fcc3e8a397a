import { lowest } from "@ihtc/files";

/** How a run ended, as far as a comparison cares. */
export type Outcome = "feasible" | "infeasible" | "failed" | "unfinished";

/** The runs of one or more sweeps, side by side. */
export interface Experiment {
  readonly configs: readonly Config[];
  readonly instances: readonly RunInstance[];
  readonly runs: readonly Run[];
  /** What a reader should know about how the sweeps were put together. */
  readonly notes: readonly string[];
}

export interface Config {
  /** Its name, or `sweep/name` if several sweeps use the name. */
  readonly label: string;
  readonly name: string;
  readonly sweep: string;
  /** False if the costs were imported, so that our validator never saw the solutions. */
  readonly verified: boolean;
  /** Such as "60 s × 2 threads"; null if imported. */
  readonly budget: string | null;
}

/** An instance, as far as results tell of it. */
export interface RunInstance {
  /** Its name, with the start of its hash if several files have the name. */
  readonly label: string;
  /** The published record, if there is one. */
  readonly record: number | null;
}

export interface Run {
  readonly id: number;
  /** A position in the experiment's `configs`. */
  readonly config: number;
  /** A position in the experiment's `instances`. */
  readonly instance: number;
  readonly seed: number;
  readonly outcome: Outcome;
  /** Null unless the outcome is feasible. */
  readonly cost: number | null;
}

export function isFinished(run: Run): boolean {
  return run.outcome !== "unfinished";
}

export function feasibleCosts(runs: readonly Run[]): number[] {
  return runs.map(({ cost }) => cost).filter((cost) => cost !== null);
}

export function countOutcomes(runs: readonly Run[]): Record<Outcome, number> {
  const counts = { feasible: 0, infeasible: 0, failed: 0, unfinished: 0 };
  for (const { outcome } of runs) counts[outcome]++;
  return counts;
}

export function cheapest(runs: readonly Run[]): Run | undefined {
  const cost = lowest(feasibleCosts(runs));
  return runs.find((run) => run.cost !== null && run.cost === cost);
}

/** The runs by config, then by instance. */
export function runGrid({ configs, instances, runs }: Experiment): Run[][][] {
  const grid = configs.map(() => instances.map((): Run[] => []));
  for (const run of runs) grid[run.config][run.instance].push(run);
  return grid;
}

/** In percent of the reference; null if either is missing, or if the reference is zero and the cost is not. */
export function gapTo(reference: number | null, cost: number | null): number | null {
  if (reference === null || cost === null) return null;
  if (reference === 0) return cost === 0 ? 0 : null;
  return (100 * (cost - reference)) / reference;
}
