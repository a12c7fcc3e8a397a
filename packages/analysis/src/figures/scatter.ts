import { counted, InputError, listed } from "@ihtc/basics";
import type { ScatterSide } from "@ihtc/report";
import { configsOfSweeps } from "@ihtc/store";
import { caveats } from "../compare/caveats.ts";
import { standingOf } from "../compare/standing.ts";
import { isBad } from "../experiment.ts";
import { noteOnInstances } from "../notes.ts";
import { type RankedConfig, referenceKind } from "../report/ranked-configs.ts";
import { isOfConfigs, selectConfigs } from "../selection.ts";
import { type FigureInput, labelled, type NotedFigure, nothingToDraw } from "./figure-input.ts";

/** Two configs against each other, with a point for each instance that both have run. */
export function scatterFigure(input: FigureInput): NotedFigure {
  const { experiment } = input;
  const pair = twoConfigs(input);
  const sides = experiment.instances.map((_, at) => pair.flatMap((config) => sideOf(config, at)));
  const points = sides.flatMap(([a, b], at) => (b ? { instance: experiment.instances[at].label, a, b } : []));
  if (points.length === 0) throw nothingToDraw("these configs have no instance with finished runs in common");
  const configs = pair.map(({ config }) => config);
  const { items, legend } = labelled(configs, "label", input, "it takes two configs");
  const notes = [
    ...caveats(experiment, "are marked, and are left out of the means"),
    ...noteOnInstances(
      experiment,
      (at) => sides[at].length < 2,
      (which) => `The figure leaves out ${which}, where a config has no finished run or no gap.`,
    ),
    ...legend,
  ];
  const [a, b] = items.map(({ label }) => label);
  return { figure: { kind: "scatter", a, b, points, reference: referenceKind(experiment) }, notes };
}

/** In the order in which the user has named them. */
function twoConfigs({ db, experiment, ranked, request }: FigureInput): RankedConfig[] {
  if (ranked.length !== 2) {
    const labels = listed(experiment.configs.map(({ label }) => label));
    throw new InputError(
      `a scatter plot takes two configs, but the choice has ${counted(ranked.length, "config")} (${labels}). Name them with --config A --config B`,
    );
  }
  const sweeps = experiment.sweeps.map(({ name }) => name);
  const rows = configsOfSweeps(db, sweeps);
  const isNamedFirst = isOfConfigs(selectConfigs(rows, request.configs?.slice(0, 1)));
  const order = ({ config: { sweep, name } }: RankedConfig): number =>
    isNamedFirst({ sweep, config: name }) ? 0 : 1;
  return ranked.toSorted((a, b) => order(a) - order(b) || a.position - b.position);
}

/** Empty if no run has finished, or if there is a cost but no gap, because the reference is zero. */
function sideOf({ runs, gaps }: RankedConfig, instance: number): ScatterSide[] {
  const standing = standingOf(runs[instance]);
  if (!standing || (standing.meanCost !== null && gaps[instance] === null)) return [];
  const badRuns = runs[instance].filter(isBad).length;
  return [{ cost: standing.meanCost, gap: gaps[instance], runs: standing.runs, badRuns }];
}
