import { groupBy } from "@ihtc/basics";
import type { ParamValue } from "@ihtc/formats";
import hypergeometricCdf from "@stdlib/stats-base-dists-hypergeometric-cdf";
import type { Parameter } from "./space/parameter.ts";
import type { Space } from "./space/space.ts";
import type { Trial } from "./trial.ts";

/** Something that the settings of some runs have in common. */
export type Trait = { readonly param: string } & (
  | { readonly kind: "inactive" }
  | { readonly kind: "equal" | "atLeast" | "atMost"; readonly value: ParamValue }
);

export interface FailureCause {
  /** There are several if the very same runs have them. */
  readonly traits: readonly Trait[];
  /** The finished runs that have the traits, and those of them that failed. */
  readonly runs: number;
  readonly failed: number;
}

interface Group {
  readonly trait: Trait;
  readonly trials: readonly Trial[];
}

const FEWEST_FAILURES = 2;
const LEAST_FAILED_SHARE = 0.5;
/** The chance of naming any cause where failures come at random. */
const SIGNIFICANCE = 0.02;

const hasFailed = ({ result }: Trial): boolean => result?.failed ?? false;

/** The traits with which runs fail clearly more often than without, the clearest first. A run counts for one cause. */
export function findFailureCauses(space: Space, trials: readonly Trial[]): FailureCause[] {
  const finished = trials.filter(({ result }) => result);
  const failures = finished.filter(hasFailed).length;
  if (failures < FEWEST_FAILURES) return [];
  const groups = space.parameters.flatMap((parameter) => groupsOf(parameter, finished));
  const suspects = groups
    .map((group) => {
      const [runs, failed] = [group.trials.length, group.trials.filter(hasFailed).length];
      // Fisher's exact test: the chance of so few successes among these runs.
      const p = hypergeometricCdf(runs - failed, finished.length, finished.length - failures, runs);
      return { ...group, runs, failed, p };
    })
    .filter(({ runs, failed }) => failed >= Math.max(FEWEST_FAILURES, LEAST_FAILED_SHARE * runs))
    .filter(({ p }) => p * groups.length < SIGNIFICANCE)
    .sort((a, b) => a.p - b.p);
  if (suspects.length === 0) return [];

  const [{ runs, failed, trials: clearest }] = suspects;
  const explained = new Set(clearest);
  const same = suspects.filter(
    (other) => other.runs === runs && other.trials.every((trial) => explained.has(trial)),
  );
  const rest = finished.filter((trial) => !explained.has(trial));
  return [{ traits: same.map(({ trait }) => trait), runs, failed }, ...findFailureCauses(space, rest)];
}

function groupsOf(parameter: Parameter, trials: readonly Trial[]): Group[] {
  const param = parameter.name;
  const byValue = groupBy(trials, ({ setting }) =>
    Object.hasOwn(setting, param) ? setting[param] : undefined,
  );
  const inactive = byValue.get(undefined);
  const values = [...byValue.keys()].filter((value) => value !== undefined);
  const groups: Group[] = inactive ? [{ trait: { param, kind: "inactive" }, trials: inactive }] : [];
  const add = (
    kind: "equal" | "atLeast" | "atMost",
    value: ParamValue,
    among: readonly ParamValue[],
  ): void => {
    groups.push({ trait: { param, kind, value }, trials: among.flatMap((one) => byValue.get(one) ?? []) });
  };
  if ("values" in parameter || parameter.integer) for (const value of values) add("equal", value, [value]);
  if ("values" in parameter) return groups;

  // Of a range, each end counts as far as every run there has failed.
  const rising = values.map(Number).sort((a, b) => a - b);
  for (const [kind, fromEnd] of [
    ["atMost", rising],
    ["atLeast", rising.toReversed()],
  ] as const) {
    const length = fromEnd.findIndex((value) => !byValue.get(value)?.every(hasFailed));
    if (length >= 2) add(kind, fromEnd[length - 1], fromEnd.slice(0, length));
  }
  return groups;
}
