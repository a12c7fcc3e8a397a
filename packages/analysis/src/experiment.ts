import { counted, InputError, lowest } from "@ihtc/basics";
import type { SweepOrigin } from "@ihtc/store";

/** How a run ended, in the terms of a comparison. */
export type Outcome = "feasible" | "infeasible" | "failed" | "unfinished";

/** The runs of one or more sweeps, side by side. */
export interface Experiment {
  readonly sweeps: readonly SweepOrigin[];
  readonly configs: readonly RunConfig[];
  readonly instances: readonly RunInstance[];
  readonly runs: readonly Run[];
  readonly excludesOverBudget?: boolean;
  /** What a reader should know about how the sweeps were put together. */
  readonly notes: readonly string[];
}

/** A config, with what its results say about it. */
export interface RunConfig {
  /** Its name, or `sweep/name` if several sweeps use the name. */
  readonly label: string;
  readonly name: string;
  readonly sweep: string;
  /** False if the costs were imported, so that our validator never saw the solutions. */
  readonly verified: boolean;
  /** Such as "60 s × 2 threads"; null if imported. */
  readonly budget: string | null;
  /** As JSON. Our own solver and imported costs have none. */
  readonly command?: string;
  /** Its parameters or its command. */
  readonly settings: string;
  /** The solver builds that gave its results. */
  readonly builds: readonly string[];
}

/** An instance, with what its results say about it. */
export interface RunInstance {
  /** Its name, with the start of its hash if different instances have the name. */
  readonly label: string;
  /** The published record, or a lower one that was imported. */
  readonly record: number | null;
  /** Only an imported record has one. */
  readonly recordSource?: string | null;
  /** An imported lower bound. */
  readonly bound?: number | null;
  readonly boundSource?: string | null;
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
  readonly overBudget: boolean;
  /** Only a finished run with a time limit has them. */
  readonly conditions?: RunConditions;
}

/** What decides how much a run gets done in its time. Null where it is not known. */
export interface RunConditions {
  readonly cpu: string;
  readonly speed: number | null;
  /** Up to 1: how much it got of the processor time that it should have had. */
  readonly processorShare: number | null;
  /** From 1 up: its processor time as a multiple of what its declared threads allow. */
  readonly threadExcess: number | null;
}

export function isFinished(run: Run): boolean {
  return run.outcome !== "unfinished";
}

/** Infeasible or failed. */
export function isBad(run: Run): boolean {
  return isFinished(run) && run.cost === null;
}

export function countOverBudget(runs: readonly Run[]): number {
  return runs.filter(({ overBudget }) => overBudget).length;
}

export function feasibleCosts(runs: readonly Run[]): number[] {
  return runs.map(({ cost }) => cost).filter((cost) => cost !== null);
}

export function countOutcomes(runs: readonly Run[]): Record<Outcome, number> {
  const counts = { feasible: 0, infeasible: 0, failed: 0, unfinished: 0 };
  for (const { outcome } of runs) counts[outcome]++;
  return counts;
}

/** Of equally cheap runs, one that kept to its budget. */
export function cheapest(runs: readonly Run[]): Run | undefined {
  const cost = lowest(feasibleCosts(runs));
  const best = runs.filter((run) => run.cost !== null && run.cost === cost);
  return best.find(({ overBudget }) => !overBudget) ?? best[0];
}

/** Of configs × instances: twice what the largest sweep can have. */
const MOST_CELLS = 2_000_000;

/** The runs by config, then by instance. */
export function runGrid({ configs, instances, runs }: Experiment): Run[][][] {
  if (configs.length * instances.length > MOST_CELLS) {
    throw new InputError(
      `${counted(configs.length, "config")} on ${counted(instances.length, "instance")} are too many to tabulate; choose fewer with --sweep, --config or --instance`,
    );
  }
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
