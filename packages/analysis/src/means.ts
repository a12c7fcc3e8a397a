import { counted, listed, lowest } from "@ihtc/basics";
import { type Experiment, feasibleCosts, gapTo, type Run } from "./experiment.ts";
import { mean } from "./statistics/descriptive.ts";

/** One figure, by config and then by instance. */
type Figures = readonly (readonly (number | null)[])[];

/** The instances that means over a figure cover, so that they can stand side by side. */
export interface Coverage {
  /** By instance. */
  readonly covers: readonly boolean[];
  /** Those that some configs have a figure for, but not all. */
  readonly leftOut: readonly number[];
  /** The labels of the configs that lack one of those, if they are known. */
  readonly lacking: readonly string[];
  /** False if each mean covers its config's own: the sweeps are on different instances, or none is common to all. */
  readonly isShared: boolean;
}

/** By config, the instances of its sweep. */
function scopesOf({ configs, runs }: Experiment): ReadonlySet<number>[] {
  const bySweep = new Map(configs.map(({ sweep }) => [sweep, new Set<number>()]));
  const scopes = configs.map(({ sweep }) => bySweep.get(sweep) as Set<number>);
  for (const { config, instance } of runs) scopes[config].add(instance);
  return scopes;
}

/**
 * The instances on which every config has the figure. A config that has it nowhere has no mean, and is ignored.
 * Given the `experiment` whose configs these are, a sweep on a few instances does not cut down the means of another.
 */
export function coverageOf(figures: Figures, experiment?: Experiment): Coverage {
  const scopes = experiment ? scopesOf(experiment) : [];
  const present = [...figures.keys()].filter((config) => figures[config].some((figure) => figure !== null));
  const counts = (figures[0] ?? []).map(
    (_, at) => present.filter((config) => figures[config][at] !== null).length,
  );
  const partial = [...counts.keys()].filter((at) => counts[at] > 0 && counts[at] < present.length);
  const sweepsDiffer = partial.some((at) => present.some((config) => scopes[config]?.has(at) === false));
  const isShared = partial.length === 0 || (counts.includes(present.length) && !sweepsDiffer);
  const covers = counts.map((count) => count > 0 && (count === present.length || !isShared));
  const leftOut = isShared ? partial : [];
  const lacking = present
    .filter((config) => leftOut.some((at) => figures[config][at] === null))
    .flatMap((config) => experiment?.configs[config].label ?? []);
  return { covers, leftOut, lacking, isShared };
}

/** Those of one config's figures that its mean covers. */
export function covered(own: Figures[number], { covers }: Coverage): number[] {
  return own.filter((figure, at): figure is number => figure !== null && covers[at]);
}

/** Says which instances the named means cover, unless that is all that have the figure. */
export function coverageNotes(
  experiment: Experiment,
  means: readonly (readonly [string, Coverage])[],
): string[] {
  const notes = new Map<string, string[]>();
  for (const [name, { covers, leftOut, lacking, isShared }] of means) {
    if (isShared && leftOut.length === 0) continue;
    const cause =
      lacking.length > 0 ? `. Figures are missing for ${listed(lacking)}, which --config can leave out` : "";
    const without = listed(leftOut.map((at) => experiment.instances[at].label));
    const text = isShared
      ? `only the ${counted(covers.filter(Boolean).length, "instance")} on which every config has a figure, without ${counted(leftOut.length, "instance")} (${without})${cause}`
      : "different instances for different configs, and cannot be compared. Choose with --sweep, --config or --instance";
    notes.set(text, [...(notes.get(text) ?? []), name]);
  }
  return [...notes].map(([text, names]) => `The means over instances (${listed(names)}) cover ${text}.`);
}

export interface Gaps {
  /** By instance: the published record, or else the lowest cost of these runs. */
  readonly references: readonly (number | null)[];
  readonly figures: Figures;
  /** A mean never mixes the two kinds of reference: if any instance has a record, it covers only such. */
  readonly coverage: Coverage;
  readonly toRecords: boolean;
}

/** How far each config lies above the reference of each instance, with its feasible costs there combined by `summarize`. */
export function gapsOf(
  experiment: Experiment,
  grid: readonly Run[][][],
  summarize: (costs: number[]) => number | null = mean,
): Gaps {
  const { instances } = experiment;
  const references = instances.map(
    ({ record }, at) => record ?? lowest(grid.flatMap((byInstance) => feasibleCosts(byInstance[at]))),
  );
  const figures = grid.map((own) =>
    own.map((runs, at) => gapTo(references[at], summarize(feasibleCosts(runs)))),
  );
  const toRecords = instances.some(({ record }) => record !== null);
  const alike = figures.map((own) =>
    own.map((gap, at) => (toRecords && instances[at].record === null ? null : gap)),
  );
  return { references, figures, coverage: coverageOf(alike, experiment), toRecords };
}
