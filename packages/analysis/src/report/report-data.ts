import { capitalized, counted } from "@ihtc/basics";
import type { ConfigFacts, ReportData } from "@ihtc/report";
import { COST_COMPONENTS, type Store } from "@ihtc/store";
import { caveats, overBudgetWarning } from "../compare/caveats.ts";
import { type CompareOptions, type Comparison, compare } from "../compare/compare.ts";
import { friedmanSentence } from "../compare/tables.ts";
import { isDecided } from "../compare/verdict.ts";
import { costComponents } from "../cost-components.ts";
import { cheapest, countOutcomes, countOverBudget, type Experiment, isBad, runGrid } from "../experiment.ts";
import { loadExperiment } from "../load-experiment.ts";
import { coverageNotes, gapsOf } from "../means.ts";
import type { RunSelection } from "../selection.ts";
import { convergenceCurves } from "./convergence.ts";
import { gapDistributions } from "./distributions.ts";
import { parameterEffects } from "./effects.ts";
import { failureFacts, machineFacts, sweepFacts, tuningFacts } from "./facts.ts";
import { rankedConfigs, referenceKind } from "./ranked-configs.ts";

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
  return db.transaction(() => summarize(db, loadExperiment(db, selection), options))();
}

function summarize(db: Store, experiment: Experiment, options: CompareOptions): ReportData {
  const { configs, instances, runs } = experiment;
  const comparison = configs.length > 1 ? compare(experiment, options) : null;
  const grid = runGrid(experiment);
  const allGaps = gapsOf(experiment, grid);
  const { references, coverage, toRecords } = allGaps;
  const costs = costComponents(db, experiment, grid);
  const ranked = rankedConfigs(experiment, grid, allGaps);
  const shown = ranked.slice(0, CONFIGS_SHOWN);

  const facts = gapDistributions(experiment, shown, coverage).map((distribution, place): ConfigFacts => {
    const { config, position, meanRank, runs: own } = shown[place];
    return {
      ...config,
      ...distribution,
      ...countOutcomes(own.flat()),
      overBudget: countOverBudget(own.flat()),
      meanRank: comparison ? meanRank : null,
      components: costs.means[position]?.slice(0, -1) ?? null,
    };
  });
  const gaps = instances
    .slice(0, Math.floor(GAPS_SHOWN / (shown.length + 2)))
    .map(({ label, record }, at) => ({
      instance: label,
      reference: references[at],
      isRecord: record !== null,
      cells: shown.map(({ config, gaps, runs }) => ({
        gap: gaps[at],
        bad: runs[at].filter(isBad).length,
        overBudget: countOverBudget(runs[at]),
        run: config.verified ? (cheapest(runs[at])?.id ?? null) : null,
      })),
    }));
  const convergence = convergenceCurves(db, shown, references);
  const pairs = (comparison?.pairs ?? [])
    .slice(0, PAIRS_SHOWN)
    .map((pair) => ({ ...pair, significant: isDecided(pair) }));

  return {
    sweeps: sweepFacts(experiment),
    totals: { configs: configs.length, instances: instances.length, runs: runs.length },
    verdict: comparison?.verdict ?? singleConfigVerdict(facts[0], toRecords) + overBudgetWarning(experiment),
    notes: [
      ...(comparison?.notes ?? caveats(experiment)),
      ...coverageNotes(experiment, [
        ["gaps", coverage],
        ["convergence", convergence.coverage],
        ["cost components", costs.coverage],
      ]),
      ...convergence.notes,
      ...cutNotes(experiment, comparison, gaps.length),
    ],
    friedman: comparison && friedmanSentence(comparison),
    configs: facts,
    pairs,
    reference: referenceKind(experiment),
    meanGaps: { instances: coverage.covers.filter(Boolean).length, isShared: coverage.isShared, toRecords },
    gaps,
    curves: convergence.curves,
    effects: experiment.sweeps.flatMap(({ name }) => parameterEffects(db, name, ranked)),
    tunings: tuningFacts(db, experiment),
    componentNames: COST_COMPONENTS.map((name) => capitalized(name.replace("_", " "))),
    ...failureFacts(db, experiment),
    machines: machineFacts(db, shown),
  };
}

function singleConfigVerdict(config: ConfigFacts | undefined, toRecords: boolean): string {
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
