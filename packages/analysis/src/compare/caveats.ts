import { counted, distinct, groupBy, listed } from "@ihtc/basics";
import { type Experiment, isFinished, type Outcome, type Run, tally } from "../experiment.ts";

/** What could mislead the reader of any table of these runs. */
export function tableCaveats(experiment: Experiment): string[] {
  const { configs, runs } = experiment;
  const notes = [...experiment.notes];
  const late = runs.filter(({ overBudget }) => overBudget);
  if (late.length > 0) {
    const ids = listed(
      late
        .map(({ id }) => id)
        .sort((a, b) => a - b)
        .map(String),
    );
    notes.push(
      `Runs over budget count like any other: ${tally(configs, late)} (run_id ${ids}). --exclude-over-budget leaves them out.`,
    );
  }
  const mixed = configs.filter(({ builds }) => builds.length > 1);
  if (mixed.length > 0) {
    const each = mixed.map(({ label, builds }) => `${label} (${builds.join(", ")})`);
    notes.push(`Runs of more than one solver build are pooled in ${listed(each)}.`);
  }
  const budgets = groupBy(
    configs.filter(({ verified }) => verified),
    ({ budget }) => budget,
  );
  if (budgets.size > 1) {
    const each = [...budgets].map(
      ([budget, own]) => `${budget} for ${listed(own.map(({ label }) => label))}`,
    );
    notes.push(`The budgets differ: ${each.join("; ")}.`);
  }
  return notes;
}

/** What could mislead the reader of any comparison or ranking of these runs. */
export function caveats(experiment: Experiment): string[] {
  return [
    ...tableCaveats(experiment),
    ...outcomeNotes(experiment, "unfinished", "Unfinished runs are left out"),
    ...outcomeNotes(experiment, "infeasible", "Infeasible runs count as worse than any feasible one"),
    ...outcomeNotes(experiment, "failed", "Failed runs count as worse than any feasible one"),
    ...importNotes(experiment),
  ];
}

export function importNotes({ configs }: Experiment): string[] {
  const imported = distinct(configs.filter(({ verified }) => !verified).map(({ sweep }) => sweep));
  if (imported.length === 0) return [];
  return [
    `The costs of ${listed(imported)} are imported: they are unverified, and their budgets are unknown.`,
  ];
}

/** Says what becomes of the runs that ended so, and whose they are. Empty if there is none. */
export function outcomeNotes({ configs, runs }: Experiment, outcome: Outcome, treatment: string): string[] {
  const matching = runs.filter((run) => run.outcome === outcome);
  return matching.length === 0 ? [] : [`${treatment}: ${tally(configs, matching)}.`];
}

/** The best of more runs is lower, whatever the config. */
export function unequalRunsNotes(experiment: Experiment, grid: readonly Run[][][]): string[] {
  const unequal = [...experiment.instances.keys()].filter((at) => {
    const finished = grid.map((byInstance) => byInstance[at].filter(isFinished).length);
    return distinct(finished.filter((count) => count > 0)).length > 1;
  });
  if (unequal.length === 0) return [];
  return [
    `The number of finished runs differs between configs on ${nameInstances(experiment, unequal)}, which favours the best cost of those with more.`,
  ];
}

/** To follow a verdict, which is often quoted without its notes. Empty if every run kept to its budget. */
export function overBudgetWarning({ configs, runs }: Experiment): string {
  const late = runs.filter(({ overBudget }) => overBudget);
  return late.length === 0 ? "" : ` This counts runs that were over budget: ${tally(configs, late)}.`;
}

/** Names the instances at the given positions. */
export function nameInstances({ instances }: Experiment, positions: readonly number[]): string {
  return `${counted(positions.length, "instance")} (${listed(positions.map((at) => instances[at].label))})`;
}
