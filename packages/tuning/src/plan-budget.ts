import { InputError } from "@ihtc/basics";
import type { Config } from "@ihtc/harness";
import type { TuningBudget } from "@ihtc/tuner";
import type { TuningSpec } from "./spec.ts";

/** A budget of time must cover the worst case of every run under way, so no run may take more than this share. */
const LARGEST_RUN_SHARE = 1 / 30;
/** For a run of unknown length, unless the whole budget is hardly more. */
const SHORTEST_DEADLINE = 10;
/** For starting and stopping a solver. */
const SLACK_SECONDS = 1;

/** The budget in the tuner's terms, in runs or core-seconds, and the deadline for a run that goes with it. */
export function planBudget(
  spec: TuningSpec,
  limits: Pick<Config, "timeLimit" | "threads" | "deadline">,
): { budget: TuningBudget; deadline: number } {
  const { runs, coreHours = 0 } = spec.budget;
  if (runs) return { budget: { total: runs, mostPerRun: 1, usualPerRun: 1 }, deadline: limits.deadline };

  const { timeLimit, threads } = limits;
  const total = coreHours * 3600;
  const shortest = timeLimit
    ? timeLimit * 1.05 + SLACK_SECONDS
    : Math.min(SHORTEST_DEADLINE, total / threads / 6);
  const affordable = Math.max((LARGEST_RUN_SHARE * total) / threads, shortest);
  const deadline = spec.deadline ?? Math.min(limits.deadline, Number(affordable.toPrecision(3)));
  const mostPerRun = (deadline + SLACK_SECONDS) * threads * (1 + spec.retries);
  if (mostPerRun > total) {
    throw new InputError(
      `budget: ${coreHours} core-hours would not cover one run that lasts until its deadline of ${deadline} s. ` +
        "Raise the budget, or shorten the runs",
    );
  }
  // The time of a budget in moves is unknown until the first runs end. A low guess keeps the search from ending before.
  return { budget: { total, mostPerRun, usualPerRun: (timeLimit ?? deadline / 100) * threads }, deadline };
}
