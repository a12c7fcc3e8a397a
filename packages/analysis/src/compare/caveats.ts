import { distinct, groupBy, listed } from "@ihtc/basics";
import { type Experiment, isFinished, type Outcome, type Run } from "../experiment.ts";
import { knownCostNotes } from "../known-costs.ts";
import { noteOn, noteOnInstances, noteOnRuns } from "../notes.ts";
import { usualPairs } from "./choose-pairs.ts";
import { fairnessNotes } from "./fairness.ts";

/** What could mislead the reader of any table of these runs. */
export function tableCaveats(experiment: Experiment, pairs = usualPairs(experiment)): string[] {
  const { configs, runs, notes } = experiment;
  const overBudget = runs.flatMap((run) => (run.overBudget ? run.id : [])).sort((a, b) => a - b);
  const mixed = configs.flatMap(({ label, builds }) =>
    builds.length > 1 ? `${label} (${builds.join(", ")})` : [],
  );
  const verified = configs.filter((config) => config.verified);
  const budgets = [...groupBy(verified, ({ budget }) => budget)].map(
    ([budget, own]) => `${budget} for ${listed(own.map(({ label }) => label))}`,
  );
  return [
    ...fairnessNotes(experiment, pairs),
    ...notes,
    ...knownCostNotes(experiment),
    ...noteOnRuns(
      experiment,
      (run) => run.overBudget,
      (which) =>
        `Runs over budget count like any other: ${which} (run_id ${listed(overBudget.map(String))}). --exclude-over-budget leaves them out.`,
    ),
    ...noteOn(mixed, (which) => `Runs of more than one solver build are pooled in ${which}.`),
    ...(budgets.length > 1 ? [`The budgets differ: ${budgets.join("; ")}.`] : []),
  ];
}

/** What could mislead the reader of any comparison or ranking. `badRuns` says how infeasible and failed runs count. */
export function caveats(
  experiment: Experiment,
  badRuns = "count as worse than any feasible one",
  pairs = usualPairs(experiment),
): string[] {
  const imported = distinct(experiment.configs.flatMap(({ verified, sweep }) => (verified ? [] : sweep)));
  return [
    ...tableCaveats(experiment, pairs),
    ...outcomeNotes(experiment, "unfinished", "Unfinished runs are left out"),
    ...outcomeNotes(experiment, "infeasible", `Infeasible runs ${badRuns}`),
    ...outcomeNotes(experiment, "failed", `Failed runs ${badRuns}`),
    ...noteOn(
      imported,
      (which) => `The costs of ${which} are imported: they are unverified, and their budgets are unknown.`,
    ),
  ];
}

/** Says how the runs with this outcome are treated, and whose they are. */
export function outcomeNotes(experiment: Experiment, outcome: Outcome, treatment: string): string[] {
  const hasOutcome = (run: Run): boolean => run.outcome === outcome;
  return noteOnRuns(experiment, hasOutcome, (which) => `${treatment}: ${which}.`);
}

/** The best of more runs is lower, whatever the config. */
export function unequalRunsNotes(experiment: Experiment, grid: readonly Run[][][]): string[] {
  return noteOnInstances(
    experiment,
    (at) => distinct(grid.map((own) => own[at].filter(isFinished).length).filter(Boolean)).length > 1,
    (which) =>
      `The number of finished runs differs between configs on ${which}, which favours the best cost of those with more.`,
  );
}

/** To follow a verdict, which is often quoted without its notes. Empty if every run kept to its budget. */
export function overBudgetWarning(experiment: Experiment): string {
  const sentence = (which: string): string => ` This counts runs that were over budget: ${which}.`;
  return noteOnRuns(experiment, (run) => run.overBudget, sentence).join("");
}
