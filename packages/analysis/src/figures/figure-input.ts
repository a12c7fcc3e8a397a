// What the makers of all figures share.

import { InputError } from "@ihtc/basics";
import type { FigureData } from "@ihtc/report";
import type { Store } from "@ihtc/store";
import type { Experiment } from "../experiment.ts";
import type { Gaps } from "../means.ts";
import { noteOn } from "../notes.ts";
import type { RankedConfig } from "../report/ranked-configs.ts";
import type { RunSelection } from "../selection.ts";
import { shortenNames } from "../short-names.ts";

export interface FigureRequest extends RunSelection {
  /** Chooses among the effects. */
  readonly parameters?: readonly string[];
  /** The gap, in percent, that the runs of a target figure must reach. */
  readonly gap?: number;
  /** For a table of the figure's data, where long names do no harm. */
  readonly fullNames?: boolean;
}

export interface FigureInput {
  readonly db: Store;
  readonly request: FigureRequest;
  readonly experiment: Experiment;
  readonly ranked: readonly RankedConfig[];
  readonly gaps: Gaps;
}

export interface NotedFigure {
  readonly figure: FigureData;
  /** What its caption may have to say. */
  readonly notes: readonly string[];
}

/** Shortens the configs' names. The legend explains them, and names the configs that `rule` has left out. */
export function labelled<Key extends string, Item extends Record<Key, string>>(
  items: readonly Item[],
  key: Key,
  { ranked, request }: FigureInput,
  rule: string,
): { items: Item[]; legend: string[] } {
  const shown: string[] = items.map((item) => item[key]);
  const missing = ranked.map(({ config }) => config.label).filter((label) => !shown.includes(label));
  const { shortNames, legend = [] } = shortenNames(request.fullNames ? [] : shown);
  return {
    items: items.map((item) => ({ ...item, [key]: shortNames?.get(item[key]) ?? item[key] })),
    legend: [
      ...noteOn(missing, (which) => `The figure leaves out ${which}: ${rule}.`),
      ...legend.map((line) => `${line}.`),
    ],
  };
}

export const NO_COMMON_INSTANCE = "these configs have no instance in common. Choose with --sweep or --config";

export function nothingToDraw(reason: string): InputError {
  return new InputError(`there is nothing to draw: ${reason}`);
}
