import { checkCommands, planOptionsOf, type SweepOptions } from "@ihtc/harness";
import { allotRuns, forecastBudget } from "@ihtc/tuner";
import type { Tuning } from "./read-tuning.ts";
import { hasEnded, planResumption } from "./resume.ts";

export interface TuningPreview {
  /** Under the present budget. Either figure is null where it depends on the speed of the machine. */
  readonly stages: readonly { stage: string; runs: number | null; coreHours: number | null }[];
  /** Runs that have ended. */
  readonly done: number;
  /** Of those, how many were spent under an earlier budget, and are in no stage. */
  readonly earlier: number;
  /** Seconds after which a run is killed. */
  readonly deadline: number;
}

/** For sharing out a budget of time whose runs are of unknown length. */
const NOMINAL_RUNS = 1000;

/** How a tuning would spend its budget. Nothing is written, and the database need not exist. */
export function previewTuning(tuning: Tuning, options: SweepOptions): TuningPreview {
  const { head, task, budget } = tuning;
  const { state, runs: stored } = planResumption(tuning, options.db);
  checkCommands(head, head.configs, planOptionsOf(options));
  const [{ timeLimit, threads, deadline }] = head.configs;
  const ended = stored.filter(hasEnded);
  const earlier = stored.filter(({ round }) => round < state.round).length;
  const secondsEach =
    ended.length > 0 ? ended.reduce((sum, run) => sum + run.seconds, 0) / ended.length : timeLimit;
  const knownRuns =
    budget.runs ??
    (secondsEach && forecastBudget([], { ...task.budget, usualPerRun: secondsEach * threads }).expectedRuns);
  const hoursEach = secondsEach
    ? (secondsEach * threads) / 3600
    : budget.coreHours && budget.coreHours / NOMINAL_RUNS;
  const stages = Object.entries(allotRuns(task, knownRuns ?? NOMINAL_RUNS, earlier)).map(([stage, runs]) => ({
    stage,
    runs: knownRuns === null ? null : runs,
    coreHours: hoursEach ? runs * hoursEach : null,
  }));
  return { stages, done: ended.length, earlier, deadline };
}
