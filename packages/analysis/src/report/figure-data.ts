import { counted, distinct, InputError, listed, unknownName } from "@ihtc/basics";
import type { FigureData } from "@ihtc/report";
import type { Store } from "@ihtc/store";
import { caveats, importNotes, outcomeNotes, tableCaveats } from "../compare/caveats.ts";
import { compare } from "../compare/compare.ts";
import { friedmanSentence } from "../compare/tables.ts";
import { isDecided } from "../compare/verdict.ts";
import { type Experiment, isFinished, runGrid } from "../experiment.ts";
import { loadExperiment } from "../load-experiment.ts";
import { coverageNotes, type Gaps, gapsOf } from "../means.ts";
import type { RunSelection } from "../selection.ts";
import { shortenNames } from "../short-names.ts";
import { convergenceCurves, LINES_SHOWN } from "./convergence.ts";
import { gapDistributions } from "./distributions.ts";
import { parameterEffects } from "./effects.ts";
import { type Entrant, entrantsOf, referenceKind } from "./entrants.ts";
import { performanceProfiles } from "./profile.ts";
import { rankGroups } from "./rank-groups.ts";

export type FigureKind = FigureData["kind"];

interface NotedFigure {
  readonly figure: FigureData;
  /** What its caption may have to say. */
  readonly notes: readonly string[];
}

interface Material {
  readonly db: Store;
  readonly experiment: Experiment;
  readonly entrants: readonly Entrant[];
  readonly gaps: Gaps;
  readonly parameters: readonly string[];
}

// What fits on a page.
const BOXES_SHOWN = 40;
const EFFECTS_SHOWN = 4;

/** Sums up the selected runs for `renderFigure`. `parameters` chooses among the effects. */
export function figureData(
  db: Store,
  kind: FigureKind,
  selection: RunSelection = {},
  parameters: readonly string[] = [],
): NotedFigure {
  return db.transaction(() => {
    const experiment = loadExperiment(db, selection);
    if (!experiment.runs.some(isFinished)) throw nothingToDraw("none of these runs has finished");
    const grid = runGrid(experiment);
    const gaps = gapsOf(experiment, grid);
    const entrants = entrantsOf(db, experiment, grid, gaps.figures);
    const figures = { gaps: gapFigure, convergence, ranks, profile, effects };
    return figures[kind]({ db, experiment, entrants, gaps, parameters });
  })();
}

function gapFigure({ experiment, entrants, gaps: { coverage, toRecords } }: Material): NotedFigure {
  const all = gapDistributions(experiment, entrants.slice(0, BOXES_SHOWN), coverage);
  if (all.every(({ spread }) => !spread)) throw nothingToDraw("no feasible run has a gap");
  const { items, legend } = withShortNames(all, "label");
  const configs = coverage.isShared ? items : items.map((item) => ({ ...item, label: `${item.label} ‡` }));
  const notes = [
    ...feasibleOnlyCaveats(experiment),
    ...coverageNotes(experiment, [["gaps", coverage]]),
    ...(toRecords && referenceKind(experiment) === "mixed"
      ? ["Instances without a record are left out."]
      : []),
    ...leftOutNotes(
      entrants,
      all.map(({ label }) => label),
      `there is room for ${BOXES_SHOWN}`,
    ),
  ];
  return {
    figure: { kind: "gaps", configs, reference: toRecords ? "record" : "best" },
    notes: [...notes, ...legend],
  };
}

function convergence({ db, experiment, entrants, gaps }: Material): NotedFigure {
  const { curves, coverage, notes: claims } = convergenceCurves(db, entrants, gaps.references);
  const need = "a trace from over half of the runs";
  if (curves.length === 0) {
    throw nothingToDraw(
      `no config has ${need}. Imported costs have none, and a command prints its own, as ihtc: {"cost": 6325}`,
    );
  }
  const { items, legend } = withShortNames(curves, "config");
  const notes = [
    ...caveats(experiment),
    ...coverageNotes(experiment, [["convergence", coverage]]),
    ...claims,
    ...leftOutNotes(
      entrants,
      curves.map(({ config }) => config),
      `a curve takes ${need}, and there is room for ${LINES_SHOWN}`,
    ),
    ...legend,
  ];
  return { figure: { kind: "convergence", curves: items, reference: referenceKind(experiment) }, notes };
}

function ranks({ experiment, entrants }: Material): NotedFigure {
  const comparison = compare(experiment);
  if (comparison.baseline !== null) {
    throw new InputError(
      `${counted(entrants.length, "config")} are too many to test every pair; choose fewer with --sweep or --config`,
    );
  }
  const ranked = comparison.configs.flatMap(({ config: label, meanRank }) =>
    meanRank === null ? [] : { label, meanRank },
  );
  if (ranked.length < 2) {
    throw nothingToDraw(
      "ranks take an instance on which two configs or more, and all that have begun, have a finished run. Choose with --sweep or --config",
    );
  }
  const labels = ranked.map(({ label }) => label);
  const decided = new Set(
    comparison.pairs
      .filter(isDecided)
      .map(({ a, b }) => [labels.indexOf(a), labels.indexOf(b)].sort().join()),
  );
  const groups = rankGroups(ranked.length, (a, b) => !decided.has([a, b].sort().join()));
  const { items: configs, legend } = withShortNames(ranked, "label");
  const notes = [
    "Configs with dots on the same bar are those that Wilcoxon's signed-rank test cannot tell apart at the 5% level, after Holm's correction.",
    friedmanSentence(comparison) ?? [],
    comparison.notes,
    leftOutNotes(entrants, labels, "a rank takes a finished run"),
    legend,
  ].flat();
  return { figure: { kind: "ranks", configs, groups }, notes };
}

function profile({ experiment, entrants }: Material): NotedFigure {
  const { profiles: all, coverage } = performanceProfiles(entrants);
  const shown = all.slice(0, LINES_SHOWN);
  if (!coverage.isShared) {
    throw nothingToDraw("these configs have no instance in common. Choose with --sweep or --config");
  }
  if (shown.every(({ steps }) => steps.length === 0))
    throw nothingToDraw("no run is feasible on the instances that every config has run");
  const { items: profiles, legend } = withShortNames(shown, "config");
  const notes = [
    ...caveats(experiment),
    ...coverageNotes(experiment, [["profile", coverage]]),
    ...leftOutNotes(
      entrants,
      shown.map(({ config }) => config),
      `a profile takes a finished run, and there is room for ${LINES_SHOWN}`,
    ),
    ...legend,
  ];
  return { figure: { kind: "profile", profiles }, notes };
}

function effects({ db, experiment, entrants, parameters }: Material): NotedFigure {
  const all = experiment.sweeps.flatMap(({ name }) => parameterEffects(db, name, entrants));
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
    feasibleOnlyCaveats(experiment),
    ...shown.flatMap(({ parameter, isolated, instances }) => [
      isolated ? [] : `Other settings change along with ${parameter}, so the effect may be theirs.`,
      instances === experiment.instances.length
        ? []
        : `The effect of ${parameter} covers the ${counted(instances, "instance")} on which each of its configs has a gap.`,
    ]),
    rest.length === 0 ? [] : `The figure leaves out ${listed(rest)}. Choose with --sweep or --param.`,
  ].flat();
  return { figure: { kind: "effects", effects: shown, reference: referenceKind(experiment) }, notes };
}

/** For a figure of mean costs, in which bad runs do not show. */
function feasibleOnlyCaveats(experiment: Experiment): string[] {
  return [
    ...tableCaveats(experiment),
    ...outcomeNotes(experiment, "unfinished", "Unfinished runs are left out"),
    ...outcomeNotes(experiment, "infeasible", "Infeasible runs have no gap, and are left out"),
    ...outcomeNotes(experiment, "failed", "Failed runs have no gap, and are left out"),
    ...importNotes(experiment),
  ];
}

function leftOutNotes(entrants: readonly Entrant[], shown: readonly string[], reason: string): string[] {
  const missing = entrants.map(({ config }) => config.label).filter((label) => !shown.includes(label));
  return missing.length === 0 ? [] : [`The figure leaves out ${listed(missing)}: ${reason}.`];
}

function withShortNames<Key extends string, Item extends Record<Key, string>>(
  items: readonly Item[],
  key: Key,
): { items: Item[]; legend: string[] } {
  const { shortNames, legend = [] } = shortenNames(
    items.map((item) => item[key]),
    "cells",
  );
  return {
    items: items.map((item) => ({ ...item, [key]: shortNames?.get(item[key]) ?? item[key] })),
    legend: legend.map((line) => `${line}.`),
  };
}

function nothingToDraw(reason: string): InputError {
  return new InputError(`there is nothing to draw: ${reason}`);
}
