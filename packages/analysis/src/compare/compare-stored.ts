import { distinct, InputError, listed } from "@ihtc/basics";
import type { Store } from "@ihtc/store";
import type { Experiment, Run, RunConfig } from "../experiment.ts";
import { loadExperiment } from "../load-experiment.ts";
import { noteOn } from "../notes.ts";
import { progressOf } from "../progress.ts";
import type { RunSelection } from "../selection.ts";
import { type CompareOptions, type Comparison, compare } from "./compare.ts";

export interface CompareRequest extends RunSelection, CompareOptions {
  /** Compare the best costs after so many seconds of each run, in place of the results. */
  readonly at?: number;
}

/** Compares the selected runs, at their end or at an earlier moment. */
export function compareStored(db: Store, request: CompareRequest = {}): Comparison {
  const { at } = request;
  if (at == null) return compare(loadExperiment(db, request), request);
  if (!(at > 0)) throw new InputError(`compare: at must be a number of seconds above 0, but is ${at}`);
  const { experiment, claimed } = db.transaction(() => experimentAt(db, loadExperiment(db, request), at))();
  const comparison = compare(experiment, request);
  const claims = noteOn(
    claimed,
    (which) => `The costs of ${which} are claimed by the command's own trace, and not verified.`,
  );
  const caution =
    `Each run counts with its best cost after ${at} s, and as infeasible if it had none yet. ` +
    "A search that is planned for so short a time may do far better than a longer one at that moment.";
  return {
    ...comparison,
    configs: comparison.configs.map((of) => ({ ...of, claimed: claimed.includes(of.config) })),
    notes: [caution, ...claims, ...comparison.notes],
    verdict: [`After ${at} s:`, comparison.verdict, ...claims].join(" "),
  };
}

/** The runs as they stood after so many seconds, and the labels of the configs whose costs are then only claimed. */
function experimentAt(
  db: Store,
  experiment: Experiment,
  seconds: number,
): { experiment: Experiment; claimed: string[] } {
  const [claimed, traced, unknown] = [new Set<RunConfig>(), new Set<RunConfig>(), new Set<RunConfig>()];
  const runs = experiment.runs.map((run): Run => {
    if (run.cost === null) return run;
    const config = experiment.configs[run.config];
    const points = progressOf(db, run, config);
    const point = points.findLast((earlier) => earlier.seconds <= seconds);
    if (points.length > 1) traced.add(config);
    else if (!point) unknown.add(config);
    if ((point ?? points[0])?.isClaimed) claimed.add(config);
    const overBudget = run.overBudget && point === points.at(-1);
    return { ...run, outcome: point ? "feasible" : "infeasible", cost: point?.cost ?? null, overBudget };
  });
  const untraced = [...unknown].filter((config) => !traced.has(config));
  refuseUntraced(untraced, seconds);
  return { experiment: { ...experiment, runs }, claimed: [...claimed].map(({ label }) => label) };
}

/** To count these as infeasible would be to say that they had found nothing. */
function refuseUntraced(configs: readonly RunConfig[], seconds: number): void {
  if (configs.length === 0) return;
  const reasons = configs.map(({ verified }) =>
    verified ? 'A command prints its own trace, as ihtc: {"cost": 6325}.' : "Imported costs have no trace.",
  );
  throw new InputError(
    `--at: nothing is known of ${listed(configs.map(({ label }) => label))} after ${seconds} s. ` +
      `${distinct(reasons).join(" ")} Choose other configs with --config or --sweep`,
  );
}
