import { counted, lowest } from "@ihtc/files";
import type { ConfigFacts, Curve, ReportData } from "@ihtc/report";
import type { Store } from "@ihtc/store";
import { chooseSweeps } from "@ihtc/store";
import { caveats } from "../compare/caveats.ts";
import { type CompareOptions, type Comparison, compare } from "../compare/compare.ts";
import { friedmanSentence } from "../compare/tables.ts";
import { isDecided } from "../compare/verdict.ts";
import {
  countOutcomes,
  type Experiment,
  feasibleCosts,
  gapTo,
  type Outcome,
  runGrid,
} from "../experiment.ts";
import { loadExperiment } from "../load-experiment.ts";
import { COST_COMPONENTS, costTable } from "../query/store-tables.ts";
import { mean, quantile } from "../statistics/descriptive.ts";
import { curvePoints } from "./convergence.ts";
import { parameterEffects } from "./effects.ts";
import { failures, machines, settingsOf, sweepFacts } from "./provenance.ts";

// However large the sweep, the page stays small enough to read and to send.
const CONFIGS_SHOWN = 40;
const PAIRS_SHOWN = 15;
const GAPS_SHOWN = 20_000;
const CURVES_SHOWN = 7;

/** Sums up the named sweeps, or all of them, for `renderReport`. */
export function reportData(
  db: Store,
  named: readonly string[] = [],
  options: CompareOptions = {},
): ReportData {
  const sweeps = chooseSweeps(db, named);
  const experiment = loadExperiment(db, sweeps);
  const { configs, instances, runs } = experiment;
  const comparison = configs.length > 1 ? compare(experiment, options) : null;
  const grid = runGrid(experiment);
  const references = instances.map(
    ({ record }, at) => record ?? lowest(grid.flatMap((byInstance) => feasibleCosts(byInstance[at]))),
  );
  const trials = configs.map((config, at) => ({
    config,
    runs: grid[at],
    gaps: grid[at].map((own, instance) => gapTo(references[instance], mean(feasibleCosts(own)))),
  }));
  const byLabel = new Map(trials.map((trial) => [trial.config.label, trial]));
  const ranks = new Map(comparison?.configs.map(({ config, meanRank }) => [config, meanRank]));
  const shown = (comparison ? [...ranks.keys()].flatMap((label) => byLabel.get(label) ?? []) : trials).slice(
    0,
    CONFIGS_SHOWN,
  );

  const costs = costTable(db, sweeps).rows;
  const facts = shown.map(({ config, runs: own, gaps }): ConfigFacts => {
    const sorted = gaps.filter((gap) => gap !== null).sort((a, b) => a - b);
    const components = costs.find(([sweep, name]) => sweep === config.sweep && name === config.name);
    return {
      ...config,
      ...countOutcomes(own.flat()),
      settings: settingsOf(db, config),
      meanRank: ranks.get(config.label) ?? null,
      meanGap: mean(sorted),
      spread: sorted.length === 0 ? null : [0, 0.25, 0.5, 0.75, 1].map((share) => quantile(sorted, share)),
      components: components?.slice(2, -1).map(Number) ?? null,
    };
  });
  const gaps = instances
    .slice(0, Math.floor(GAPS_SHOWN / (shown.length + 2)))
    .map(({ label, record }, at) => ({
      instance: label,
      reference: references[at],
      isRecord: record !== null,
      cells: shown.map((trial) => ({ gap: trial.gaps[at], bad: badRuns(countOutcomes(trial.runs[at])) })),
    }));
  const curves: Curve[] = [];
  for (const trial of shown) {
    if (curves.length === CURVES_SHOWN) break;
    const curve = { config: trial.config.label, ...curvePoints(db, trial.runs.flat(), references) };
    if (curve.points.length > 0) curves.push(curve);
  }
  const pairs = (comparison?.pairs ?? [])
    .slice(0, PAIRS_SHOWN)
    .map((pair) => ({ ...pair, significant: isDecided(pair) }));
  const reference = referenceKind(experiment);

  return {
    sweeps: sweepFacts(db, sweeps),
    totals: { configs: configs.length, instances: instances.length, runs: runs.length },
    verdict: comparison?.verdict ?? loneVerdict(facts[0], reference),
    notes: [...(comparison?.notes ?? caveats(experiment)), ...cutNotes(experiment, comparison, gaps.length)],
    friedman: comparison && friedmanSentence(comparison),
    configs: facts,
    pairs,
    reference,
    gaps,
    curves,
    effects: sweeps.flatMap((sweep) => parameterEffects(db, sweep, trials)),
    componentNames: COST_COMPONENTS.map((name) => name[0].toUpperCase() + name.slice(1).replace("_", " ")),
    ...failures(db, experiment),
    machines: machines(db, sweeps),
  };
}

function badRuns({ infeasible, failed }: Record<Outcome, number>): number {
  return infeasible + failed;
}

function referenceKind({ instances }: Experiment): ReportData["reference"] {
  if (instances.every(({ record }) => record === null)) return "best";
  return instances.every(({ record }) => record !== null) ? "record" : "mixed";
}

function loneVerdict(config: ConfigFacts, reference: ReportData["reference"]): string {
  const { label, feasible, meanGap } = config;
  const gap =
    reference === "record" && meanGap !== null
      ? `, and on average ${Math.abs(meanGap).toFixed(2)}% ${meanGap < 0 ? "below" : "above"} the published records`
      : "";
  return `${label} is feasible in ${feasible} of ${counted(feasible + badRuns(config), "finished run")}${gap}. There is no other config to compare it with.`;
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
