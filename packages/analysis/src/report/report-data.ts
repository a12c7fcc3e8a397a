import { counted } from "@ihtc/files";
import type { ConfigFacts, ReportData } from "@ihtc/report";
import { COST_COMPONENTS, machinesOfRuns, type Store } from "@ihtc/store";
import { caveats, overBudgetWarning } from "../compare/caveats.ts";
import { type CompareOptions, type Comparison, compare } from "../compare/compare.ts";
import { friedmanSentence } from "../compare/tables.ts";
import { isDecided } from "../compare/verdict.ts";
import { costComponents } from "../cost-components.ts";
import { countOutcomes, countOverBudget, type Experiment, isBad, runGrid } from "../experiment.ts";
import { loadExperiment } from "../load-experiment.ts";
import { coverageNotes, covered, gapsOf } from "../means.ts";
import type { RunSelection } from "../selection.ts";
import { mean, quantile } from "../statistics/descriptive.ts";
import { convergenceCurves } from "./convergence.ts";
import { parameterEffects } from "./effects.ts";
import { failureFacts, sweepFacts } from "./provenance.ts";

// However large the sweep, the page stays small enough to read and to send.
const CONFIGS_SHOWN = 40;
const PAIRS_SHOWN = 15;
const GAPS_SHOWN = 20_000;

/** Sums up the selected runs for `renderReport`, as they stand at one moment even while a sweep writes. */
export function reportData(
  db: Store,
  selection: RunSelection = {},
  options: CompareOptions = {},
): ReportData {
  return db.transaction(() => sumUp(db, loadExperiment(db, selection), options))();
}

function sumUp(db: Store, experiment: Experiment, options: CompareOptions): ReportData {
  const { configs, instances, runs } = experiment;
  const comparison = configs.length > 1 ? compare(experiment, options) : null;
  const grid = runGrid(experiment);
  const { references, figures, coverage, toRecords } = gapsOf(experiment, grid);
  const costs = costComponents(db, experiment, grid);
  const trials = configs.map((config, at) => ({
    config,
    runs: grid[at],
    gaps: figures[at],
    costs: costs.means[at],
  }));
  const byLabel = new Map(trials.map((trial) => [trial.config.label, trial]));
  const ranks = new Map(comparison?.configs.map(({ config, meanRank }) => [config, meanRank]));
  const shown = (comparison ? [...ranks.keys()].flatMap((label) => byLabel.get(label) ?? []) : trials).slice(
    0,
    CONFIGS_SHOWN,
  );

  const facts = shown.map(({ config, runs: own, gaps, costs }): ConfigFacts => {
    const sorted = covered(gaps, coverage).sort((a, b) => a - b);
    return {
      ...config,
      ...countOutcomes(own.flat()),
      overBudget: countOverBudget(own.flat()),
      meanRank: ranks.get(config.label) ?? null,
      meanGap: mean(sorted),
      spread: sorted.length === 0 ? null : [0, 0.25, 0.5, 0.75, 1].map((share) => quantile(sorted, share)),
      components: costs?.slice(0, -1) ?? null,
    };
  });
  const gaps = instances
    .slice(0, Math.floor(GAPS_SHOWN / (shown.length + 2)))
    .map(({ label, record }, at) => ({
      instance: label,
      reference: references[at],
      isRecord: record !== null,
      isInMean: coverage.covers[at],
      cells: shown.map((trial) => ({
        gap: trial.gaps[at],
        bad: trial.runs[at].filter(isBad).length,
        overBudget: countOverBudget(trial.runs[at]),
      })),
    }));
  const convergence = convergenceCurves(db, shown, references);
  const pairs = (comparison?.pairs ?? [])
    .slice(0, PAIRS_SHOWN)
    .map((pair) => ({ ...pair, significant: isDecided(pair) }));
  const meanGaps = {
    instances: coverage.covers.filter(Boolean).length,
    isShared: coverage.isShared,
    toRecords,
  };

  return {
    sweeps: sweepFacts(experiment),
    totals: { configs: configs.length, instances: instances.length, runs: runs.length },
    verdict: comparison?.verdict ?? loneVerdict(facts[0], toRecords) + overBudgetWarning(experiment),
    notes: [
      ...(comparison?.notes ?? caveats(experiment)),
      ...coverageNotes(experiment, [
        ["gaps", coverage],
        ["convergence", convergence.coverage],
        ["cost components", costs.coverage],
      ]),
      ...cutNotes(experiment, comparison, gaps.length),
    ],
    friedman: comparison && friedmanSentence(comparison),
    configs: facts,
    pairs,
    reference: referenceKind(experiment),
    meanGaps,
    gaps,
    curves: convergence.curves,
    effects: experiment.sweeps.flatMap(({ name }) => parameterEffects(db, name, trials)),
    componentNames: COST_COMPONENTS.map((name) => name[0].toUpperCase() + name.slice(1).replace("_", " ")),
    ...failureFacts(db, experiment),
    machines: machinesOfRuns(
      db,
      runs.map(({ id }) => id),
    ),
  };
}

function referenceKind({ instances }: Experiment): ReportData["reference"] {
  if (instances.every(({ record }) => record === null)) return "best";
  return instances.every(({ record }) => record !== null) ? "record" : "mixed";
}

function loneVerdict(config: ConfigFacts | undefined, toRecords: boolean): string {
  if (!config) return "There is no run yet.";
  const { label, feasible, infeasible, failed, meanGap } = config;
  const gap =
    toRecords && meanGap !== null
      ? `, and on average ${Math.abs(meanGap).toFixed(2)}% ${meanGap < 0 ? "below" : "above"} the published records`
      : "";
  return `${label} is feasible in ${feasible} of ${counted(feasible + infeasible + failed, "finished run")}${gap}. There is no other config to compare it with.`;
}

function cutNotes(
  { configs, instances }: Experiment,
  comparison: Comparison | null,
  gapRows: number,
): string[] {
  const cuts = [
    [CONFIGS_SHOWN, configs.length, "configs", "query summary"],
    [PAIRS_SHOWN, comparison?.pairs.length ?? 0, "pairs", "compare"],
    [gapRows, instances.length, "instances in its gap table", "query instances"],
  ] as const;
  return cuts
    .filter(([shown, total]) => shown < total)
    .map(
      ([shown, total, what, command]) =>
        `This page shows the first ${shown} of ${total} ${what}; "ihtc ${command}" lists them all.`,
    );
}
