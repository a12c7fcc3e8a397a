import { counted, distinct, groupBy, listed } from "@ihtc/files";
import type { Experiment, Outcome } from "../experiment.ts";

/** Such as "2 of hot and 1 of default"; null if no run ended so. */
function tally({ configs, runs }: Experiment, outcome: Outcome): string | null {
  const matching = runs.filter((run) => run.outcome === outcome);
  if (matching.length === 0) return null;
  const byConfig = [...groupBy(matching, (run) => run.config)].sort(([a], [b]) => a - b);
  return listed(byConfig.map(([config, own]) => `${own.length} of ${configs[config].label}`));
}

/** What could mislead the reader of any comparison or ranking of these runs. */
export function caveats(experiment: Experiment): string[] {
  const { configs } = experiment;
  const notes = [...experiment.notes];
  const unfinished = tally(experiment, "unfinished");
  if (unfinished) notes.push(`Unfinished runs are left out: ${unfinished}.`);
  const infeasible = tally(experiment, "infeasible");
  if (infeasible) notes.push(`Infeasible runs count as worse than any feasible one: ${infeasible}.`);
  const failed = tally(experiment, "failed");
  if (failed) notes.push(`Failed runs count as worse than any feasible one: ${failed}.`);

  const ours = configs.filter(({ verified }) => verified);
  const budgets = groupBy(ours, ({ budget }) => budget);
  if (budgets.size > 1) {
    const each = [...budgets].map(
      ([budget, own]) => `${budget} for ${listed(own.map(({ label }) => label))}`,
    );
    notes.push(`The budgets differ: ${each.join("; ")}.`);
  }
  const imported = distinct(configs.filter(({ verified }) => !verified).map(({ sweep }) => sweep));
  if (imported.length > 0) {
    notes.push(
      `The costs of ${listed(imported)} are imported: they are unverified, and their budgets are unknown.`,
    );
  }
  return notes;
}

/** Names the instances at the given positions. */
export function nameInstances({ instances }: Experiment, positions: readonly number[]): string {
  return `${counted(positions.length, "instance")} (${listed(positions.map((at) => instances[at].label))})`;
}
