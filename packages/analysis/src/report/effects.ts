import { distinct, groupBy } from "@ihtc/files";
import type { Effect } from "@ihtc/report";
import { type Store, sweptParams } from "@ihtc/store";
import type { RunConfig } from "../experiment.ts";
import { mean } from "../statistics/descriptive.ts";

/** A config of our own solver, with its gap on each instance. */
export interface Trial {
  readonly config: RunConfig;
  readonly gaps: readonly (number | null)[];
}

interface Setting extends Trial {
  readonly values: ReadonlyMap<string, number>;
}

/** How the mean gap depends on each parameter that differs between the configs of a sweep. */
export function parameterEffects(db: Store, sweep: string, trials: readonly Trial[]): Effect[] {
  const rows = sweptParams(db, sweep);
  const byConfig = groupBy(rows, ({ config }) => config);
  const settings = trials.flatMap((trial): Setting[] => {
    const own = trial.config.sweep === sweep ? byConfig.get(trial.config.name) : undefined;
    if (!own || trial.gaps.every((gap) => gap === null)) return [];
    return [{ ...trial, values: new Map(own.map(({ param, value }) => [param, value])) }];
  });
  const parameters = distinct(rows.map(({ param }) => param));
  return parameters
    .map((parameter) => ({ sweep, parameter, ...effectOf(parameter, parameters, settings) }))
    .filter(({ levels }) => levels.length > 1);
}

function effectOf(
  parameter: string,
  all: readonly string[],
  settings: readonly Setting[],
): Pick<Effect, "isolated" | "instances" | "levels"> {
  const levelOf = ({ values }: Setting): number => values.get(parameter) ?? Number.NaN;
  const others = all.filter((name) => name !== parameter);
  const alike = [
    ...groupBy(settings, ({ config, values }) =>
      [config.budget, ...others.map((name) => values.get(name))].join(),
    ).values(),
  ];
  // Only groups that go through the same values can be averaged; the longest series stands for the rest.
  const series = groupBy(alike, (group) => distinct(group.map(levelOf)).sort().join());
  const reach = (groups: readonly Setting[][]): number => distinct(groups[0].map(levelOf)).length;
  const [longest] = [...series.values()].sort((a, b) => reach(b) - reach(a) || b.length - a.length);
  const isolated = longest !== undefined && reach(longest) > 1;
  const compared = isolated ? longest.flat() : settings;

  const shared = [...(compared[0]?.gaps.keys() ?? [])].filter((at) =>
    compared.every(({ gaps }) => gaps[at] !== null),
  );
  const levels = [...groupBy(compared, levelOf)]
    .sort(([a], [b]) => a - b)
    .flatMap(([value, configs]) => {
      const gaps = configs.flatMap((config) => mean(shared.map((at) => config.gaps[at])) ?? []);
      const average = mean(gaps);
      return average === null ? [] : [{ value: String(value), mean: average, gaps }];
    });
  return { isolated, instances: shared.length, levels };
}
