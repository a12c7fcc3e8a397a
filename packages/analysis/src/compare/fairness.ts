// Whether two configs had like conditions. docs/statistics.md gives the rules.

import { distinct, groupBy, listed } from "@ihtc/basics";
import type { Experiment, RunConditions } from "../experiment.ts";
import { noteOn, noteOnRuns } from "../notes.ts";
import { deviation, mean } from "../statistics/descriptive.ts";
import { type ConfigPair, usualPairs } from "./choose-pairs.ts";

/** One config's mean of a measure, over the instances that it shares with the other. */
interface Side {
  readonly label: string;
  readonly mean: number;
}

/** One way in which conditions may differ. */
interface Measure {
  readonly of: (conditions: RunConditions) => number | null;
  /** The difference in means that is too small to matter. */
  readonly tolerance: number;
  readonly describe: (low: Side, high: Side) => string;
}

/** These are compared on a log scale. A compiler or a garbage collector may add some processor time to a thread. */
const TOLERATED_RATIO = { speed: 1.15, processorShare: 1.15, threadExcess: 1.25 };
/** Of a config's runs. */
const MACHINE_SHARE_TOLERANCE = 0.2;
/** A difference within this many standard errors is noise that falls on both configs. */
const NOISE = 2.5;
const FEWEST_FOR_NOISE = 3;
/** Beyond these, a single run is named in a note, whichever config it belongs to. */
const NOTABLE = { processorShare: 0.5, threadExcess: 1.5 };

const PAIRS_EXPLAINED = 3;

const percent = (share: number): string => `${Math.round(100 * share)}%`;

const RATIO_MEASURES = [
  ratioMeasure(
    "speed",
    (low, high) =>
      `the machines of ${low.label} had only ${percent(low.mean / high.mean)} of the speed of those of ${high.label}`,
  ),
  ratioMeasure(
    "processorShare",
    (low, high) =>
      `${low.label} was starved of processor time (its runs got ${percent(low.mean)} of their cores, and those of ${high.label} got ${percent(high.mean)})`,
  ),
  ratioMeasure(
    "threadExcess",
    (_, high) =>
      `${high.label} used more threads than it declared (${high.mean.toFixed(1)} times the processor time that they allow)`,
  ),
];

function ratioMeasure(name: keyof typeof TOLERATED_RATIO, describe: Measure["describe"]): Measure {
  const geometric = (side: Side): Side => ({ ...side, mean: Math.exp(side.mean) });
  return {
    of: ({ [name]: value }) => (value ? Math.log(value) : null),
    tolerance: Math.log(TOLERATED_RATIO[name]),
    describe: (low, high) => describe(geometric(low), geometric(high)),
  };
}

function machineMeasure(name: string): Measure {
  return {
    of: ({ cpu }) => Number(cpu === name),
    tolerance: MACHINE_SHARE_TOLERANCE,
    describe: (low, high) =>
      `they ran on unlike machines (${name} did ${percent(high.mean)} of the runs of ${high.label}, and ${percent(low.mean)} of those of ${low.label})`,
  };
}

/** For each pair, the ways in which its conditions differed. Empty for a fair pair. */
export function unlikeConditions({ configs, runs }: Experiment, pairs: readonly ConfigPair[]): string[][] {
  const timed = runs.filter(({ conditions }) => conditions);
  const byConfig = [...groupBy(timed, ({ config }) => config)].map(
    ([config, own]) => [config, [...groupBy(own, ({ instance }) => instance)]] as const,
  );
  /** By pair, how the measure differs, if it does. */
  const findings = (measure: Measure): (string | undefined)[] => {
    const meanOf = (own: typeof runs) =>
      mean(own.map(({ conditions }) => measure.of(conditions as RunConditions)));
    const means = new Map(
      byConfig.map(([config, cells]) => [
        config,
        new Map(cells.map(([instance, own]) => [instance, meanOf(own)])),
      ]),
    );
    return pairs.map(([a, b]) =>
      describeDifference(measure, [configs[a].label, configs[b].label], means.get(a), means.get(b)),
    );
  };
  const cpus = distinct(timed.flatMap(({ conditions }) => conditions?.cpu ?? []));
  const ofMachines = cpus.length > 1 ? cpus.map(machineMeasure).map(findings) : [];
  const ofRatios = RATIO_MEASURES.map(findings);
  return pairs.map((_, at) => {
    // A config that has fewer runs on one processor has more on another, so one example is enough.
    const machine = ofMachines.find((found) => found[at])?.[at];
    return [machine, ...ofRatios.map((found) => found[at])].filter((text) => text !== undefined);
  });
}

type MeansByInstance = ReadonlyMap<number, number | null>;

/** Undefined unless the difference is both large enough to matter and too steady to be noise. */
function describeDifference(
  { tolerance, describe }: Measure,
  labels: readonly string[],
  ofA: MeansByInstance = new Map(),
  ofB: MeansByInstance = new Map(),
): string | undefined {
  const shared = [...ofA]
    .map(([instance, value]) => [value, ofB.get(instance) ?? null])
    .filter((both): both is number[] => !both.includes(null));
  const differences = shared.map(([a, b]) => a - b);
  // Fewer instances give no estimate of the noise, so the difference must be twice as large.
  const noise =
    shared.length < FEWEST_FOR_NOISE
      ? 2 * tolerance
      : (NOISE * (deviation(differences) as number)) / Math.sqrt(shared.length - 1);
  if (Math.abs(mean(differences) ?? 0) <= Math.max(tolerance, noise)) return undefined;
  const sides = labels.map((label, side) => ({
    label,
    mean: mean(shared.map((both) => both[side])) as number,
  }));
  const [low, high] = sides.sort((a, b) => a.mean - b.mean);
  return describe(low, high);
}

/** The unfair ones among these pairs, each with a name such as "hot with default". */
export function unfairPairs(
  experiment: Experiment,
  pairs = usualPairs(experiment),
): { name: string; reasons: string[] }[] {
  return unlikeConditions(experiment, pairs).flatMap((reasons, at) => {
    const [a, b] = pairs[at].map((config) => experiment.configs[config].label);
    return reasons.length > 0 ? { name: `${a} with ${b}`, reasons } : [];
  });
}

/** Names the unfair pairs, and the runs whose processor time was far from their budget. */
export function fairnessNotes(experiment: Experiment, pairs: ConfigPair[]): string[] {
  const unfair = unfairPairs(experiment, pairs);
  const explained = unfair.slice(0, PAIRS_EXPLAINED);
  const others = unfair.slice(PAIRS_EXPLAINED).map(({ name }) => name);
  return [
    ...explained.map(({ name, reasons }) => `The comparison of ${name} is not fair: ${listed(reasons)}.`),
    ...noteOn(
      others,
      (which) => `These comparisons are not fair either: ${which}. compare --format json says why.`,
    ),
    ...noteOnRuns(
      experiment,
      ({ conditions }) => (conditions?.processorShare ?? 1) < NOTABLE.processorShare,
      (which) =>
        `Some timed runs were starved of processor time, and got under ${percent(NOTABLE.processorShare)} of their cores: ${which}.`,
    ),
    ...noteOnRuns(
      experiment,
      ({ conditions }) => (conditions?.threadExcess ?? 1) > NOTABLE.threadExcess,
      (which) =>
        `Some timed runs used more threads than they declared: ${which}. Set threads to what the solver uses.`,
    ),
  ];
}
