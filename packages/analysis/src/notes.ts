// Each function gives a list of one note, or an empty list if there is nothing to say.

import { counted, groupBy, listed } from "@ihtc/basics";
import type { Experiment, Run } from "./experiment.ts";

type Sentence = (which: string) => string;

export function noteOn(names: readonly string[], sentence: Sentence): string[] {
  return names.length === 0 ? [] : [sentence(listed(names))];
}

/** The sentence is given a count by config, such as "2 of hot and 1 of default". */
export function noteOnRuns(
  { configs, runs }: Pick<Experiment, "configs" | "runs">,
  applies: (run: Run) => boolean,
  sentence: Sentence,
): string[] {
  const byConfig = [...groupBy(runs.filter(applies), (run) => run.config)].sort(([a], [b]) => a - b);
  const counts = byConfig.map(([config, own]) => `${own.length} of ${configs[config].label}`);
  return noteOn(counts, sentence);
}

/** The sentence is given a text such as "2 instances (i01 and i07)". */
export function noteOnInstances(
  { instances }: Experiment,
  applies: (position: number) => boolean,
  sentence: Sentence,
): string[] {
  const labels = instances.filter((_, at) => applies(at)).map(({ label }) => label);
  return noteOn(labels, (which) => sentence(`${counted(labels.length, "instance")} (${which})`));
}
