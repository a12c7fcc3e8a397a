// Imported records and lower bounds, as a reader of results needs to know of them.

import { distinct } from "@ihtc/basics";
import type { Experiment, RunInstance } from "./experiment.ts";
import { noteOn, noteOnInstances } from "./notes.ts";

/** A solver prints a bound with its rounding errors, such as 3842.0000001. */
const TOLERANCE = 1e-6;

export function isBelowBound(cost: number | null, { bound }: RunInstance): boolean {
  return cost !== null && bound != null && cost < bound * (1 - TOLERANCE);
}

/** (cost − bound) / cost in percent, as `ihtc bound` has it. */
export function optimalityGap(cost: number | null, { bound }: RunInstance): number | null {
  if (cost === null || bound == null) return null;
  return cost === 0 ? 0 : (100 * (cost - bound)) / cost;
}

export function sourcesOf({ instances }: Experiment, key: "recordSource" | "boundSource"): string[] {
  return distinct(instances.flatMap((instance) => instance[key] ?? []));
}

export function knownCostNotes(experiment: Experiment): string[] {
  const { configs, instances, runs } = experiment;
  const impossible = runs
    .filter(({ cost, instance }) => isBelowBound(cost, instances[instance]))
    .map(({ config, instance }) => `${configs[config].label} on ${instances[instance].label}`);
  return [
    ...noteOn(
      distinct(impossible),
      (which) => `A cost is below an imported lower bound, so the cost or the bound is wrong: ${which}.`,
    ),
    ...noteOnInstances(
      experiment,
      (at) => isBelowBound(instances[at].record, instances[at]),
      (which) => `The record is below the imported lower bound on ${which}, so one of them is wrong.`,
    ),
    ...noteOn(sourcesOf(experiment, "recordSource"), (which) => `Some records are imported, from ${which}.`),
  ];
}
