import { counted, distinct, InputError, unknownName } from "@ihtc/basics";
import type { FigureData } from "@ihtc/report";
import type { Store } from "@ihtc/store";
import { caveats } from "../compare/caveats.ts";
import { compare } from "../compare/compare.ts";
import { friedmanSentence } from "../compare/tables.ts";
import { isDecided } from "../compare/verdict.ts";
import { isFinished, runGrid } from "../experiment.ts";
import { loadExperiment } from "../load-experiment.ts";
import { coverageNotes, gapsOf } from "../means.ts";
import { noteOn } from "../notes.ts";
import { convergenceCurves, LINES_SHOWN } from "../report/convergence.ts";
import { gapDistributions } from "../report/distributions.ts";
import { parameterEffects } from "../report/effects.ts";
import { rankedConfigs, referenceKind } from "../report/ranked-configs.ts";
import {
  type FigureInput,
  type FigureRequest,
  labelled,
  NO_COMMON_INSTANCE,
  type NotedFigure,
  nothingToDraw,
} from "./figure-input.ts";
import { performanceProfiles } from "./profile.ts";
import { rankGroups } from "./rank-groups.ts";
import { scatterFigure } from "./scatter.ts";
import { targetFigure } from "./target.ts";

type FigureKind = FigureData["kind"];

// What fits on a page.
const BOXES_SHOWN = 40;
const EFFECTS_SHOWN = 4;

/** What becomes of infeasible and failed runs in a figure of mean costs. */
const NO_GAP = "have no gap, and are left out";

const FIGURES = { gaps, convergence, ranks, profile, effects, scatter: scatterFigure, target: targetFigure };

/** Sums up the selected runs for `renderFigure` or `figureTable`. */
export function figureData(db: Store, kind: FigureKind, request: FigureRequest = {}): NotedFigure {
  return db.transaction(() => {
    const experiment = loadExperiment(db, request);
    if (!experiment.runs.some(isFinished)) throw nothingToDraw("none of these runs has finished");
    const grid = runGrid(experiment);
    const gaps = gapsOf(experiment, grid);
    const ranked = rankedConfigs(experiment, grid, gaps);
    return FIGURES[kind]({ db, request, experiment, ranked, gaps });
  })();
}

function gaps(input: FigureInput): NotedFigure {
  const { experiment, ranked } = input;
  const { coverage, toRecords } = input.gaps;
  const all = gapDistributions(experiment, ranked.slice(0, BOXES_SHOWN), coverage);
  if (all.every(({ spread }) => !spread)) throw nothingToDraw("no feasible run has a gap");
  const { items, legend } = labelled(all, "label", input, `there is room for ${BOXES_SHOWN}`);
  const isMixed = referenceKind(experiment) === "mixed";
  const configs = coverage.isShared ? items : items.map((item) => ({ ...item, label: `${item.label} ‡` }));
  const notes = [
    ...caveats(experiment, NO_GAP),
    ...coverageNotes(experiment, [["gaps", coverage]]),
    ...(toRecords && isMixed ? ["Instances without a record are left out."] : []),
    ...legend,
  ];
  return { figure: { kind: "gaps", configs, reference: toRecords ? "record" : "best" }, notes };
}

function convergence(input: FigureInput): NotedFigure {
  const { db, experiment, ranked, gaps } = input;
  const { curves, coverage, notes: claims } = convergenceCurves(db, ranked, gaps.references);
  const need = "a trace from over half of the runs";
  if (curves.length === 0) {
    throw nothingToDraw(
      `no config has ${need}. Imported costs have none, and a command prints its own, as ihtc: {"cost": 6325}`,
    );
  }
  const rule = `a curve takes ${need}, and there is room for ${LINES_SHOWN}`;
  const { items, legend } = labelled(curves, "config", input, rule);
  const notes = [
    ...caveats(experiment),
    ...coverageNotes(experiment, [["convergence", coverage]]),
    ...claims,
    ...legend,
  ];
  return { figure: { kind: "convergence", curves: items, reference: referenceKind(experiment) }, notes };
}

function ranks(input: FigureInput): NotedFigure {
  const { experiment, ranked } = input;
  const comparison = compare(experiment);
  if (comparison.baseline !== null) {
    throw new InputError(
      `${counted(ranked.length, "config")} are too many to test every pair; choose fewer with --sweep or --config`,
    );
  }
  const shown = comparison.configs.flatMap(({ config: label, meanRank }) =>
    meanRank === null ? [] : { label, meanRank },
  );
  if (shown.length < 2) {
    throw nothingToDraw(
      "ranks take an instance on which two configs or more, and all that have begun, have a finished run. Choose with --sweep or --config",
    );
  }
  const labels = shown.map(({ label }) => label);
  const decided = new Set(
    comparison.pairs
      .filter(isDecided)
      .map(({ a, b }) => [labels.indexOf(a), labels.indexOf(b)].sort().join()),
  );
  const groups = rankGroups(shown.length, (a, b) => !decided.has([a, b].sort().join()));
  const { items: configs, legend } = labelled(shown, "label", input, "a rank takes a finished run");
  const notes = [
    "Configs with dots on the same bar are those that Wilcoxon's signed-rank test cannot tell apart at the 5% level, after Holm's correction.",
    friedmanSentence(comparison) ?? [],
    comparison.notes,
    legend,
  ].flat();
  return { figure: { kind: "ranks", configs, groups }, notes };
}

function profile(input: FigureInput): NotedFigure {
  const { experiment, ranked } = input;
  const { profiles: all, coverage } = performanceProfiles(ranked);
  const shown = all.slice(0, LINES_SHOWN);
  if (!coverage.isShared) throw nothingToDraw(NO_COMMON_INSTANCE);
  if (shown.every(({ steps }) => steps.length === 0))
    throw nothingToDraw("no run is feasible on the instances that every config has run");
  const rule = `a profile takes a finished run, and there is room for ${LINES_SHOWN}`;
  const { items: profiles, legend } = labelled(shown, "config", input, rule);
  const notes = [...caveats(experiment), ...coverageNotes(experiment, [["profile", coverage]]), ...legend];
  return { figure: { kind: "profile", profiles }, notes };
}

function effects({ db, experiment, ranked, request: { parameters = [] } }: FigureInput): NotedFigure {
  const all = experiment.sweeps.flatMap(({ name }) => parameterEffects(db, name, ranked));
  if (all.length === 0) {
    throw nothingToDraw(
      "no parameter differs between configs of one sweep that have a feasible run on the same instance",
    );
  }
  const known = distinct(all.map(({ parameter }) => parameter));
  const unknown = parameters.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new InputError(`--param: ${unknownName("swept parameter", unknown, known)}`);
  const chosen = all.filter(({ parameter }) => parameters.includes(parameter));
  const shown = parameters.length > 0 ? chosen : all.slice(0, EFFECTS_SHOWN);
  const rest = parameters.length > 0 ? [] : all.slice(EFFECTS_SHOWN).map(({ parameter }) => parameter);
  const notes = [
    caveats(experiment, NO_GAP),
    ...shown.flatMap(({ parameter, isolated, instances }) => [
      isolated ? [] : `Other settings change along with ${parameter}, so the effect may be theirs.`,
      instances === experiment.instances.length
        ? []
        : `The effect of ${parameter} covers the ${counted(instances, "instance")} on which each of its configs has a gap.`,
    ]),
    noteOn(rest, (which) => `The figure leaves out ${which}. Choose with --sweep or --param.`),
  ].flat();
  return { figure: { kind: "effects", effects: shown, reference: referenceKind(experiment) }, notes };
}
